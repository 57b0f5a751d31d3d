; A variable has one a, and two axioms use it.
(solvcert 1)
(pattern x var "x")
(term v0 var 0)
(term t1 pair v0 v0)
(term t2 lam x t1)
(term t3 fail)
(term t4 pair t2 t3)        ; <\x.<x, x>, fail>
(subject t4)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0)       ; [a]
(type s2 product s1 s1)     ; [a]*[a]
(type s3 arrow s1 s2)       ; [a]->[a]*[a]
(type s4 multiset s3)       ; [[a]->[a]*[a]]
(type none multiset)
(type s6 product s4 none)   ; [[a]->[a]*[a]]*[]
(typing) (pair s6) (many s4)
(abs s3) (pair s2) (many s1) (ax s0) (many s1) (ax s0)
(many none)
(context t4)
(end)
