; An untypable term has no normal form but fail.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(term t5 pair t3 t4)
(subject t5)   ; t5 = <Omega, I>
(trace t3)   ; t3 = Omega
(not-normal-form)
(goals) (goal 0 t3) (dB 0) (subs 0) (instance 0) (close) (instance 0)   ; t3 = Omega
(end)
