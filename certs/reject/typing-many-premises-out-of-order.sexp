; The premises of many are not in the order of the entry that it cites.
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
(type s2 arrow s1 s0)       ; [a]->a
(type s3 atom "b")          ; b
(type s4 multiset s3)
(type s5 arrow s4 s3)       ; [b]->b
(type s6 multiset s2 s5)    ; [[a]->a,[b]->b]
(type none multiset)
(type s8 product s6 none)   ; [[a]->a,[b]->b]*[]
(typing) (pair s8) (many s6) (abs s5) (ax s3) (abs s2) (ax s0) (many none)
(context t3)
(end)
