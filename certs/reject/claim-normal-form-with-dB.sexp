; The claimed result is a redex of dB.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t2 t2)
(subject t3)   ; t3 = <I I, I I>
(trace t2)   ; t2 = I I
(normal-form)
(end)
