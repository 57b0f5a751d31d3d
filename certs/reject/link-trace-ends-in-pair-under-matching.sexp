; The trace ends with a pair at its last position, under a matching.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app t1 t2)
(term t4 match t3 x t1)     ; (I <I, I>)[x/I]
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (sub o) (many none) (app o) (abs s3) (ax o) (many s2) (pair o) (many none) (many none)
(context t4) (dB 0 l) (subs 0)
(end)
