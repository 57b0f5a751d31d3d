; A position goes down from a variable.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam x v0)
(term t2 lam i v0)
(term t3 pair t1 t2)        ; <\x.x, I>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t3)
(dB 0 l l l)
(end)
