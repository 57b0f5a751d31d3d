; The strict step is in a goal that leads into the cycle, and not on it.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 app t1 t1)         ; I I
(subject t2)

(unsolvable)
(goal 0 t2) (dB 0) (subs 0) (instance 1)
(goal 1 t1) (instance 1)
(close) (instance 0)
(end)
