; A call is taken for progress.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(production 0 0 t1)   ; t1 = I
(goal 0 t2) (call 0 l) (instance 1) (cases 0) (instance 0)   ; t2 = I I
(goal 1 t1) (returns 0) (return 0)   ; t1 = I
(close) (instance 0)
(end)
