; sub is used on an application.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 lam x t2)
(term t4 fail)
(term t5 app t3 t4)
(term t6 pair t5 t4)        ; <(\x.<I, I>) fail, fail>
(subject t6)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(sub o) (many none) (pair o) (many none) (many none)
(many none)
(context t6)
(end)
