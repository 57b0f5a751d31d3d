; A λ is simulated by one with another pattern.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t4 lam p3 t0) (term t5 app t4 t1) (term t6 pair t2 t5) (term t7 pair t0 t0)
(term t8 pair t1 t4)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t6) (simulates) (parts) (instance 3) (instance 2 t1)   ; t6 = <I I, (\<a,b>.a) I>, t1 = I
(goal 2 t7 any) (simulates) (parts)   ; t7 = <m, m>
(goal 3 t8) (simulates) (parts) (instance 2 t0)   ; t8 = <I, \<a,b>.a>, t0 = m
(fact 1 derive 0) (raise t5 0) (instance 1) (dB 0) (match_f 0)   ; t5 = (\<a,b>.a) I
(close) (instance 0)
(end)
