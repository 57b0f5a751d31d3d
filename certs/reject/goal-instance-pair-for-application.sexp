; The term is a pair where the cited goal is an application of the same parts.
(solvcert 1)
(pattern w var "w")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 pair t2 t2)        ; <delta, delta>
(term t4 app t2 t2)         ; Omega
(subject t3)

(unsolvable)
(goal 0 t3) (instance 1)
(goal 1 t4) (dB 0) (subs 0) (instance 1)
(close) (instance 0)
(end)
