; The function of an application has a product type.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app t2 t1)
(term t4 fail)
(term t5 pair t3 t4)        ; <<I, I> I, fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(app o) (pair o) (many none) (many none) (many none)
(many none)
(context t5)
(end)
