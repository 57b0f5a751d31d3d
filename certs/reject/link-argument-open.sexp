; The argument has a free variable in an untyped place.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 pair v0 t1)        ; <#0, I>
(term t3 app t1 t2)         ; (I) <#0, I>
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (abs s3) (ax o)
(argument t2) (many s2) (pair o) (many none) (many none)
(context t3) (dB 0) (subs 0)
(end)
