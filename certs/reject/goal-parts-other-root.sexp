; The two sides have different roots.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(term t3 fail) (term t4 app t1 t1) (term t5 app t4 t1) (term t6 app t5 t3)
(term t7 pair t2 t6)
(subject t2)   ; <I, I>
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t7) (simulates) (parts) (instance 1) (instance 1)   ; t7 = <<I, I>, I I I fail>
(fact 1 derive 0) (raise t6 0) (instance 1)   ; t6 = I I I fail
(close) (instance 0)
(end)
