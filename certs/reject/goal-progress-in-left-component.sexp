; The only steps of the cycle are in a left component, which is lazy.
(solvcert 1)
(pattern w var "w")
(pattern i var "i")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 app t2 t2)
(term t4 lam i v0)
(term t5 pair t3 t4)        ; <Omega, I>
(subject t5)

(unsolvable)
(goal 0 t5) (dB 0 l) (subs 0) (instance 0)
(close) (instance 0)
(end)
