; The trace goes up from the root.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; I
(trace t2 u)   ; t2 = fail
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(close) (instance 0)
(end)
