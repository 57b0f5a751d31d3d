; The claimed result is a redex of abs_f.
(solvcert 3)
(pattern p0 var "z")
(term t0 fail) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <\z.fail, \z.fail>
(trace t1)   ; t1 = \z.fail
(normal-form)
(end)
