; The bound variable of one side is taken for the free variable of the other.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (pattern p1 var "y") (term t4 lam p1 t0) (term t5 var 1)
(term t6 lam p1 t5) (term t7 pair t4 t6) (term t8 pair t0 t0) (term t9 lam p1 t3)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t7 any) (simulates) (parts) (instance 2 t0)   ; t7 = <\y.y, \y.m>, t0 = m
(goal 2 t8 any) (simulates) (parts)   ; t8 = <m, m>
(fact 1 derive 0) (raise t9 0 l) (instance 1 t3) (dB 1) (subs 0)   ; t9 = \y.fail, t3 = fail
(close) (instance 0)
(end)
