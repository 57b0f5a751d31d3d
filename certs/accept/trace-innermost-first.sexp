; Arguments and bodies are reduced before the head, and positions take detours.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app t1 v0)
(term t3 lam y t2)
(term t4 app t3 t2)
(term t5 lam x t4)          ; \x.(\y.I y) (I x)
(term t6 app t1 t1)
(term t7 pair t6 t1)        ; <I I, I>
(term t8 app t5 t7)         ; (\x.(\y.I y) (I x)) <I I, I>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (abs s3) (app o) (abs s3) (app o) (abs s3) (ax o) (many s2) (ax o)
(many s2) (app o) (abs s3) (ax o) (many s2) (ax o)
(argument t7) (many s2) (pair o) (many none) (many none)
(context t8)
(dB 0 r l) (dB 2 l l r) (subs 3 l l r) (dB 1 l l) (subs 0) (dB 2) (dB 2) (subs 0 l) (subs 1 r l) (subs 2)
(end)
