; The reduct is normal, but is not the claimed result.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "j") (pattern p2 var "k")
(term t0 var 0) (term t1 lam p0 t0) (term t2 var 1) (term t3 lam p1 t2) (term t4 lam p2 t3)
(term t5 pair t1 t4)
(subject t5)   ; t5 = <I, K>
(trace t1)   ; t1 = I
(normal-form)
(end)
