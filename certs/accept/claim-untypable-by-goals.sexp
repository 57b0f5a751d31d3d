; The reduct is an instance of an untypable goal.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "w")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(term t5 app t1 t4)
(subject t5)   ; t5 = I Omega
(trace t4 beta)   ; t4 = Omega
(untypable)
(goals) (goal 0 t4) (dB 0) (subs 0) (instance 0) (close) (instance 0)   ; t4 = Omega
(end)
