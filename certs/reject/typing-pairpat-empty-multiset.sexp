; A pair pattern has the empty multiset, so the matching is not strict.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern w var "w")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app v0 v0)
(term t4 lam w t3)
(term t5 app t4 t4)
(term t6 match t2 a-b t5)
(term t7 fail)
(term t8 pair t6 t7)        ; <<I, I>[<a,b>/Omega], fail>
(subject t8)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(sub o) (many none) (pair o) (many none) (many none)
(many none)
(context t8)
(end)
