; An application has a type other than the range of its function.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app t1 t2)
(term t4 fail)
(term t5 pair t3 t4)        ; <I <I, I>, fail>
(subject t5)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0)       ; [a]
(type none multiset)
(type s3 product s1 none)   ; [a]*[]
(type o product none none)
(type s5 multiset o)        ; [o]
(type s6 arrow s5 o)        ; [o]->o
(typing) (pair s3) (many s1)
(app s0) (abs s6) (ax o) (many s5) (pair o) (many none) (many none)
(many none)
(context t5)
(end)
