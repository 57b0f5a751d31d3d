; A call stands under a binder.
(solvcert 2)
(pattern p0 var "y") (pattern p1 var "w") (term t0 var 0) (term t1 app t0 t0)
(term t2 lam p1 t1) (term t3 app t2 t2) (term t4 lam p0 t3)
(subject t4)   ; \y.Omega
(trace t4)
(unsolvable)
(goal 0 t4) (call 0 l) (instance 1) (cases 0)   ; t4 = \y.Omega
(goal 1 t3) (returns 0) (dB 0) (subs 0) (instance 1)   ; t3 = Omega
(close) (instance 0)
(end)
