; A goal that claims no typing returns.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; I
(trace t1)
(unsolvable)
(production 0 1 t1)   ; t1 = I
(goal 0 t1) (return 0)   ; t1 = I
(close) (instance 0)
(end)
