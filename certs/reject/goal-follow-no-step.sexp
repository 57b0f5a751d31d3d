; An empty trace is taken for progress.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; I
(trace t1)
(unsolvable)
(goal 0 t1) (follow 0)   ; t1 = I
(trace t1)   ; t1 = I
(instance 0)
(close) (instance 0)
(end)
