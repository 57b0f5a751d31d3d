; A call that never returns stands in an argument.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (pattern p2 var "i") (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t2 t4) (pattern p3 var "w") (term t6 app t3 t3) (term t7 lam p3 t6)
(term t8 app t7 t7) (term t9 app t5 t8)
(subject t9)   ; K I Omega
(trace t9)
(unsolvable)
(goal 0 t9) (call 0 r) (instance 1) (cases 0)   ; t9 = K I Omega
(goal 1 t8) (returns 0) (dB 0) (subs 0) (instance 1)   ; t8 = Omega
(close) (instance 0)
(end)
