; An axiom uses the resource of another variable.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(term v1 var 1)
(term t1 lam y v1)
(term t2 lam x t1)
(term t3 fail)
(term t4 pair t2 t3)        ; <K, fail>
(subject t4)

(solvable)
(type none multiset)
(type s1 atom "a")          ; a
(type s2 multiset s1)
(type s3 arrow s2 s1)       ; [a]->a
(type s4 arrow none s3)     ; []->[a]->a
(type s5 multiset s4)       ; [[]->[a]->a]
(type s6 product s5 none)   ; [[]->[a]->a]*[]
(typing) (pair s6) (many s5)
(abs s4) (abs s3) (ax s1)
(many none)
(context t4)
(end)
