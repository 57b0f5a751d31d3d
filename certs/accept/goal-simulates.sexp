; Both sides reduce to one root, whose parts are simulated in turn, under a binder too.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (pattern p1 var "y")
(term t2 lam p1 t0) (term t3 app t1 t2) (term t4 fail) (term t5 app t3 t4)
(term t6 app t1 t0) (term t7 lam p1 t6) (term t8 pair t3 t7) (term t9 pair t0 t6)
(subject t5)   ; (I (\y.y)) fail
(trace t5)
(unsolvable)
(goal 0 t4) (fail)   ; t4 = fail
(goal 1 t8) (simulates) (dB 0 l) (subs 0) (parts) (instance 2 t0)   ; t8 = <I (\y.y), \y.I y>, t0 = m
(goal 2 t9 any) (simulates) (dB 0 r) (subs 0) (parts)   ; t9 = <m, I m>
(fact 1 derive 0) (raise t7 0 l) (instance 1) (dB 1) (subs 0) (dB 0) (subs 0)   ; t7 = \y.I y
(close) (instance 0)
(end)
