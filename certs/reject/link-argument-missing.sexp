; The type is still an arrow after the last argument.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)
(type s3 arrow s2 o)        ; [o]->o
(typing) (abs s3) (ax o)
(context t1)
(end)
