; The arguments are not compared.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (term t4 app t1 t3) (term t5 pair t2 t4) (term t6 pair t0 t0)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t5) (simulates) (parts) (instance 2 t1)   ; t5 = <I I, I fail>, t1 = I
(goal 2 t6 any) (simulates) (parts)   ; t6 = <m, m>
(fact 1 derive 0) (raise t4 0) (instance 1) (dB 0) (subs 0)   ; t4 = I fail
(close) (instance 0)
(end)
