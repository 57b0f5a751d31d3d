; Eta raises the right side of a simulation.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(term t3 fail) (pattern p1 var "y") (term t4 app t2 t0) (term t5 lam p1 t4)
(term t6 pair t2 t5) (term t7 pair t0 t0)
(subject t2)   ; <I, I>
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t6) (simulates) (eta 0 r) (parts) (instance 2 t1) (instance 2 t1)   ; t6 = <<I, I>, \y.<I, I> y>, t1 = I
(goal 2 t7 any) (simulates) (parts)   ; t7 = <m, m>
(fact 1 derive 0) (raise t5 0) (instance 1) (app_f 0 l) (abs_f 1)   ; t5 = \y.<I, I> y
(close) (instance 0)
(end)
