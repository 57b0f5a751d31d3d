; dB is used where a pair is applied.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app t2 t1)
(term t4 pair t3 t1)        ; <<I, I> I, I>
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t4)
(dB 0 l)
(end)
