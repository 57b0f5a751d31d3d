; A matching has a type other than that of its body.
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
(type s0 atom "a")          ; a
(type s1 multiset s0)       ; [a]
(type none multiset)
(type s3 product s1 none)   ; [a]*[]
(type o product none none)
(typing) (pair s3) (many s1)
(sub s0) (many none) (pair o) (many none) (many none)
(many none)
(context t5)
(end)
