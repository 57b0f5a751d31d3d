; The term is untypable, and the claimed result is fail.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t2 t1) (term t4 fail)
(term t5 pair t3 t4)
(subject t5)   ; t5 = <<I, I> I, fail>
(trace t4 app_f)   ; t4 = fail
(not-normal-form)
(goals) (goal 0 t4) (fail) (close) (instance 0)   ; t4 = fail
(end)
