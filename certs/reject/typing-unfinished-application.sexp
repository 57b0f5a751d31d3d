; The derivation ends before the function of an application.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 lam x t2)
(term t4 app t3 t1)         ; (\x.<I, I>) I
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(typing) (app o)
(context t4) (dB 0) (subs 0)
(end)
