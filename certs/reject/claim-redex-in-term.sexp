; The term has a redex, but the claimed result has none.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t2 t1)
(subject t3)   ; t3 = <I I, I>
(trace t2)   ; t2 = I I
(not-normal-form) (redex)
(end)
