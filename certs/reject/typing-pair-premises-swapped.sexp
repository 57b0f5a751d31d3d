; The premises of pair come right before left.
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
(type s2 multiset o)
(type s3 arrow s2 o)        ; [o]->o
(type s4 multiset s3)       ; [[o]->o]
(type s5 product s4 none)   ; [[o]->o]*[]
(type s6 multiset s5)       ; [[[o]->o]*[]]
(type s7 product s6 none)   ; [[[o]->o]*[]]*[]
(typing) (pair s7) (many s6)
(pair s5) (many none) (many s4) (abs s3) (ax o)
(many none)
(context t4)
(end)
