; The trace reaches its result, and then has another move.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 app t1 t2)
(subject t3)   ; t3 = I fail
(trace t2 beta l)   ; t2 = fail
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(close) (instance 0)
(end)
