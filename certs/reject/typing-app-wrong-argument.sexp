; The argument has the empty multiset, and the function needs [o].
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 app t1 t2)
(term t4 pair t3 t2)        ; <I fail, fail>
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 arrow s2 o)        ; [o]->o
(typing) (pair s3) (many s2)
(app o) (abs s4) (ax o) (many none)
(many none)
(context t4)
(end)
