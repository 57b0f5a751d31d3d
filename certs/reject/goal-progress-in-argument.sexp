; The only steps of the cycle are in an argument, which is lazy.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(pattern w var "w")
(term v0 var 0)
(term t1 lam i v0)
(term t2 lam x t1)
(term t3 app v0 v0)
(term t4 lam w t3)
(term t5 app t4 t4)
(term t6 app t2 t5)         ; (\x.I) Omega
(subject t6)

(unsolvable)
(goal 0 t6) (dB 0 r) (subs 0) (instance 0)
(close) (instance 0)
(end)
