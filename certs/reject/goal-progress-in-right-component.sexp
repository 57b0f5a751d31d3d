; The only steps of the cycle are in a right component, which is lazy.
(solvcert 1)
(pattern i var "i")
(pattern w var "w")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app v0 v0)
(term t3 lam w t2)
(term t4 app t3 t3)
(term t5 pair t1 t4)        ; <I, Omega>
(subject t5)

(unsolvable)
(goal 0 t5) (dB 0 r) (subs 0) (instance 0)
(close) (instance 0)
(end)
