; A pair pattern has a multiset of one arrow.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 match t2 a-b t1)
(term t4 fail)
(term t5 pair t3 t4)        ; <<I, I>[<a,b>/I], fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 arrow s2 o)        ; [o]->o
(type s5 multiset s4)       ; [[o]->o]
(typing) (pair s3) (many s2)
(sub o) (many s5) (abs s4) (ax o) (pair o) (many none) (many none)
(many none)
(context t5)
(end)
