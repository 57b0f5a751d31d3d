; The body of a λ has a type other than the range.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t1 t2)        ; <I, fail>
(subject t3)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0)
(type s2 atom "b")
(type s3 arrow s1 s2)       ; [a]->b
(type s4 multiset s3)       ; [[a]->b]
(type none multiset)
(type s6 product s4 none)   ; [[a]->b]*[]
(typing) (pair s6) (many s4)
(abs s3) (ax s0)
(many none)
(context t3)
(end)
