; A subterm is raised by a goal that returns.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; I
(trace t1)
(unsolvable)
(production 0 1 t1)   ; t1 = I
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t1) (returns 1) (return 0)   ; t1 = I
(fact 1 derive 0) (raise t2 0) (instance 1)   ; t2 = fail
(close) (instance 0)
(end)
