; A variable has a twice, and one axiom uses it.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t1 t2)        ; <I, fail>
(subject t3)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0 s0)
(type s2 arrow s1 s0)       ; [a,a]->a
(type s3 multiset s2)       ; [[a,a]->a]
(type none multiset)
(type s5 product s3 none)   ; [[a,a]->a]*[]
(typing) (pair s5) (many s3)
(abs s2) (ax s0)
(many none)
(context t3)
(end)
