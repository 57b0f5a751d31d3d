; A pair pattern has a multiset of two products.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 match t2 a-b t2)
(term t4 fail)
(term t5 pair t3 t4)        ; <<I, I>[<a,b>/<I, I>], fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 multiset o o)      ; [o,o]
(typing) (pair s3) (many s2)
(sub o) (many s4) (pair o) (many none) (many none) (pair o) (many none) (many none) (pair o) (many none) (many none)
(many none)
(context t5)
(end)
