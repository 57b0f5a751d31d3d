; One variable is simulated by another.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(term t3 var 1) (term t4 pair t0 t3)
(subject t1)   ; I
(trace t1)
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t4 any any) (simulates) (parts)   ; t4 = <m, n>
(fact 1 derive 0) (raise t2 0) (instance 1 t1 t2)   ; t2 = fail, t1 = I
(close) (instance 0)
(end)
