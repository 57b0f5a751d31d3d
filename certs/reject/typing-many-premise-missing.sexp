; many has two elements and one premise.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t1 t2)        ; <I, fail>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)
(type s3 arrow s2 o)        ; [o]->o
(type s4 multiset s3 s3)    ; [[o]->o,[o]->o]
(type s5 product s4 none)   ; [[o]->o,[o]->o]*[]
(typing) (pair s5) (many s4) (abs s3) (ax o) (many none)
(context t3)
(end)
