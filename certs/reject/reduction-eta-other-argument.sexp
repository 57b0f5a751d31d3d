; Eta is used on \y.I z, whose last argument is not y.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term v1 var 1)
(term t3 app t1 v1)
(term t4 lam y t3)
(term t5 fail)
(term t6 app t4 t5)         ; (\y.I z) fail
(subject t6 "z")

(unsolvable)
(goal 0 t6 any) (eta 0 l) (dB 1) (subs 0) (fail)
(close) (instance 0 v0)
(end)
