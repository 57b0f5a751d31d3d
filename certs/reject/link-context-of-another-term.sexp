; The context and the trace belong to another term.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 pair t1 t1)        ; <I, I>
(term t3 pair v0 v0)
(term t4 lam x t3)
(term t5 app t4 t2)         ; (\x.<x, x>) <I, I>
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (abs s3) (ax o)
(argument t2) (many s2) (pair o) (many none) (many none)
(context t5) (dB 0) (subs 0)
(end)
