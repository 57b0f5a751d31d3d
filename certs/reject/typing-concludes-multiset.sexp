; The subject is given the empty multiset, which every term has.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)        ; <I, I>
(subject t2)

(solvable)
(type none multiset)
(typing) (many none)
(context t2)
(end)
