; The goals refute Ω, and the subject is another term.
(solvcert 1)
(pattern w var "w")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)          ; delta
(term t3 app t2 t2)         ; Omega
(subject t2)

(unsolvable)
(goal 0 t3) (dB 0) (subs 0) (instance 0)
(close) (instance 0)
(end)
