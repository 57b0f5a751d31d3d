; A call cites a goal that has no family.
(solvcert 2)
(pattern p0 var "w") (term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1)
(term t3 app t2 t2) (pattern p1 var "i") (term t4 lam p1 t0) (term t5 app t3 t4)
(subject t5)   ; Omega I
(trace t5)
(unsolvable)
(goal 0 t5) (call 0 l) (instance 1) (cases 0)   ; t5 = Omega I
(goal 1 t3) (dB 0) (subs 0) (instance 1)   ; t3 = Omega
(close) (instance 0)
(end)
