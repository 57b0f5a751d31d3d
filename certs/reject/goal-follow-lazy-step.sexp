; A step below the root of a trace is taken for progress.
(solvcert 2)
(term t0 var 0) (pattern p0 var "w") (term t1 app t0 t0) (term t2 lam p0 t1)
(term t3 app t2 t2) (term t4 app t0 t3)
(subject t4 "x")   ; x Omega
(trace t4)
(unsolvable)
(goal 0 t4 any) (follow 0)   ; t4 = x Omega
(trace t4 r beta u)   ; t4 = x Omega
(instance 0 t0)   ; t0 = x
(close) (instance 0 t0)   ; t0 = x
(end)
