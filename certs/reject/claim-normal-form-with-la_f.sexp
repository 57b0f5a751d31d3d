; The claimed result is a redex of la_f.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 pair t3 t3)
(subject t4)   ; t4 = <fail I, fail I>
(trace t3)   ; t3 = fail I
(normal-form)
(end)
