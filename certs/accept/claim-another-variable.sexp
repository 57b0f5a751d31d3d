; The normal form has another variable than the claimed result.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "j") (pattern p2 var "k")
(term t0 var 0) (term t1 lam p0 t0) (term t2 var 1) (term t3 lam p1 t2) (term t4 lam p2 t3)
(term t5 app t1 t4) (term t6 lam p2 t1) (term t7 pair t5 t6)
(subject t7)   ; t7 = <I K, \k.\j.j>
(trace t4 beta)   ; t4 = K
(not-normal-form) (another l l)
(end)
