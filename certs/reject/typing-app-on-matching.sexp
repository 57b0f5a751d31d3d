; app is used on a matching.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 match t1 x t2)
(term t4 fail)
(term t5 pair t3 t4)        ; <I[x/<I, I>], fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 arrow s2 o)        ; [o]->o
(typing) (pair s3) (many s2)
(app o) (abs s4) (ax o) (many s2) (pair o) (many none) (many none)
(many none)
(context t5)
(end)
