; The term of a simulation is no pair.
(solvcert 2)
(term t0 fail) (pattern p0 var "i") (term t1 var 0) (term t2 lam p0 t1)
(term t3 app t2 t2)
(subject t0)   ; fail
(trace t0)
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t3) (simulates) (parts)   ; t3 = I I
(close) (instance 0)
(end)
