; A call returns a member of a family, and each case of it fails.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(term t3 app t1 t2) (term t4 app t3 t1) (term t5 var 1) (term t6 pair t0 t5)
(term t7 var 2) (term t8 app t6 t1)
(subject t4)   ; I <I, I> I
(trace t4)
(unsolvable)
(production 0 0 t6 any any)   ; t6 = <m, n>
(goal 0 t4) (call 0 l) (instance 2)   ; t4 = I <I, I> I
(cases 0) (instance 1 t5 t7)   ; t5 = n, t7 = k
(goal 1 t8 any any) (app_f 0) (fail)   ; t8 = <m, n> I
(goal 2 t3) (returns 0) (dB 0) (subs 0) (return t1 t1 0)   ; t3 = I <I, I>, t1 = I
(close) (instance 0)
(end)
