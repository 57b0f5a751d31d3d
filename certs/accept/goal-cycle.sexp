; A cycle with two strict steps.
(solvcert 1)
(pattern w var "w")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 app t2 t2)         ; Omega
(subject t3)

(unsolvable)
(goal 0 t3) (dB 0) (subs 0) (instance 0)
(close) (instance 0)
(end)
