; The turns stop above the difference.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k")
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 lam p0 t3)
(term t5 lam p1 t4) (term t6 pair t2 t5)
(subject t6)   ; t6 = <K, \k.\j.j>
(trace t2)   ; t2 = K
(not-normal-form) (another l)
(end)
