; The call is not an instance of the goal that it cites.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(pattern p1 var "w") (term t3 app t0 t0) (term t4 lam p1 t3) (term t5 app t4 t4)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(goal 0 t2) (call 0 l) (instance 1) (cases 0)   ; t2 = I I
(goal 1 t5) (returns 0) (dB 0) (subs 0) (instance 1)   ; t5 = Omega
(close) (instance 0)
(end)
