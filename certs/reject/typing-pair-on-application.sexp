; pair is used on an application.
(solvcert 1)
(pattern w var "w")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 app t2 t2)
(term t4 fail)
(term t5 pair t3 t4)        ; <Omega, fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(pair o) (many none) (many none)
(many none)
(context t5)
(end)
