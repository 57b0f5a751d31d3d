; The untypable term is not the reduct.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t1 t2) (term t4 fail)
(subject t3)   ; t3 = I <I, I>
(trace t3)   ; t3 = I <I, I>
(not-solved-by 1)
(goals) (goal 0 t4) (fail) (close) (instance 0)   ; t4 = fail
(end)
