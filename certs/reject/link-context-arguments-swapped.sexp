; The context has the arguments in the opposite order.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(pattern i var "i")
(term v1 var 1)
(term t1 lam y v1)
(term t2 lam x t1)          ; K
(term v0 var 0)
(term t4 lam i v0)
(term t5 pair t4 t4)        ; <I, I>
(term t6 pair t2 t2)        ; <K, K>
(term t7 app t2 t6)
(term t8 app t7 t5)         ; (K) <K, K> <I, I>
(subject t2)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow none o)      ; []->o
(type s4 arrow s2 s3)       ; [o]->[]->o
(typing) (abs s4) (abs s3) (ax o)
(argument t5) (many s2) (pair o) (many none) (many none)
(argument t6) (many none)
(context t8) (dB 0 l) (subs 0) (dB 1) (subs 0)
(end)
