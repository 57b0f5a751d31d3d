; The claimed result has a redex under a λ.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 lam p1 t2) (term t4 pair t3 t3)
(subject t4)   ; t4 = <\z.I I, \z.I I>
(trace t3)   ; t3 = \z.I I
(normal-form)
(end)
