; The derivation ends before the second premise of pair.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)        ; <I, I>
(subject t2)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none)
(context t2)
(end)
