; The first trace does not lead to the claimed result.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k") (pattern p2 var "i")
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 lam p2 t3)
(term t5 pair t2 t4)
(subject t5)   ; t5 = <K, I>
(trace t4)   ; t4 = I
(normal-form)
(end)
