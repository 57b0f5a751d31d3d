; The untypable term is not the reduct.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 fail)
(subject t2)   ; t2 = <I, I>
(trace t1)   ; t1 = I
(not-normal-form)
(goals) (goal 0 t3) (fail) (close) (instance 0)   ; t3 = fail
(end)
