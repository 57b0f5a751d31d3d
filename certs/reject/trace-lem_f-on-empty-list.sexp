; lem_f is used on fail with no matching around it.
(solvcert 1)
(pattern i var "i")
(term t0 fail)
(term v0 var 0)
(term t2 lam i v0)
(term t3 pair t0 t2)        ; <fail, I>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t3)
(lem_f 0 l)
(end)
