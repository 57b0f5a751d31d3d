; dB is used on a matching.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 match t1 x t1)
(term t3 pair t2 t1)        ; <I[x/I], I>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t3)
(dB 0 l)
(end)
