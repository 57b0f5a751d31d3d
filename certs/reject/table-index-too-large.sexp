; An entry that nothing uses has the index 2³¹−1.
(solvcert 1)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 app t0 t1)
(term far var 2147483647)
(subject t3)   ; t3 = fail I
(unsolvable)
(goal 0 t4 any) (la_f 0) (fail)   ; t4 = fail #0
(close) (instance 0 t2)   ; t2 = I
(end)
