; pair concludes an arrow.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 fail)
(term t4 pair t2 t3)        ; <<I, I>, fail>
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(type s2 arrow none o)      ; []->o
(type s3 multiset s2)       ; [[]->o]
(type s4 product s3 none)   ; [[]->o]*[]
(typing) (pair s4) (many s3)
(pair s2) (many none) (many none)
(many none)
(context t4)
(end)
