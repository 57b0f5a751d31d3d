; The context binds x to a term other than its witness.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)        ; <I, I>
(term v1 var 1)
(term t4 lam y v1)
(term t5 lam x t4)
(term t6 pair t1 t5)
(term t7 match v0 x t6)     ; x[x/<I, K>]
(subject v0 "x")

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(typing) (ax o)
(binding t2) (many s2) (pair o) (many none) (many none)
(context t7) (subs 0)
(end)
