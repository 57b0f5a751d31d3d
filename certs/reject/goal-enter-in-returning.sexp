; A goal takes what its function returns for what it returns itself.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (pattern p1 var "x")
(pattern p2 var "y") (term t2 var 1) (term t3 lam p2 t2) (term t4 lam p1 t3)
(term t5 app t1 t4) (term t6 app t5 t1) (term t7 fail) (term t8 app t6 t7)
(term t9 app t1 t1) (term t10 app t9 t7)
(subject t8)   ; I K I fail
(trace t8)
(unsolvable)
(production 0 0 t1)   ; t1 = I
(goal 0 t8) (call 0 l l) (instance 1) (cases 0) (instance 2)   ; t8 = I K I fail
(goal 1 t5) (returns 0) (enter 0 l) (return 0)   ; t5 = I K
(goal 2 t10) (dB 0 l) (subs 0) (dB 1) (subs 0) (fail)   ; t10 = I I fail
(close) (instance 0)
(end)
