; The context applies the term to something other than the witness.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 pair t1 t1)        ; <I, I>
(term v1 var 1)
(term t4 lam y v1)
(term t5 lam x t4)
(term t6 pair t5 t1)
(term t7 app t1 t6)         ; (I) <K, I>
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (abs s3) (ax o)
(argument t2) (many s2) (pair o) (many none) (many none)
(context t7) (dB 0) (subs 0)
(end)
