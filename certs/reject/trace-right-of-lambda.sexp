; A position turns right at a λ.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app t1 t1)
(term t3 lam x t2)
(term t4 pair t3 t1)        ; <\x.I I, I>
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t4)
(dB 0 l r)
(end)
