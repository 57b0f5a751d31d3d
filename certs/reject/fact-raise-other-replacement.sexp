; The replacement is not the right side of the simulation.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(term t3 pair t0 t0)
(subject t1)   ; I
(trace t1)
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t3 any) (simulates) (parts)   ; t3 = <m, m>
(fact 1 derive 0) (raise t2 0) (instance 1 t1)   ; t2 = fail, t1 = I
(close) (instance 0)
(end)
