; The parts are an instance of a goal that returns.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (term t4 pair t1 t3) (term t5 app t1 t3) (term t6 pair t2 t5)
(term t7 pair t0 t0)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(production 0 0 t4)   ; t4 = <I, fail>
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t6) (simulates) (parts) (instance 2 t1) (instance 3)   ; t6 = <I I, I fail>, t1 = I
(goal 2 t7 any) (simulates) (parts)   ; t7 = <m, m>
(goal 3 t4) (returns 0) (return 0)   ; t4 = <I, fail>
(fact 1 derive 0) (raise t5 0) (instance 1) (dB 0) (subs 0)   ; t5 = I fail
(close) (instance 0)
(end)
