; Return leaves two values, of which either would do.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(production 0 1 t2)   ; t2 = I
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t2) (returns 1) (return 0 0)   ; t2 = I
(close) (instance 0)
(end)
