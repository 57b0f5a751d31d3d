; The term is not an instance of the goal that it cites.
(solvcert 1)
(pattern w var "w")
(pattern i var "i")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 lam i v0)
(term t4 app t2 t3)         ; delta I
(term t5 app t2 t2)         ; Omega
(subject t4)

(unsolvable)
(goal 0 t4) (instance 1)
(goal 1 t5) (dB 0) (subs 0) (instance 1)
(close) (instance 0)
(end)
