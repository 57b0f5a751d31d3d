; The premises of sub come body before argument.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 fail)
(term t4 match t2 x t3)
(term t5 pair t4 t3)        ; <<I, I>[x/fail], fail>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(sub o) (pair o) (many none) (many none) (many none)
(many none)
(context t5)
(end)
