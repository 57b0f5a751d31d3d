; The claimed result has a redex in its right component.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t1 t2) (term t4 pair t3 t3)
(subject t4)   ; t4 = <<I, I I>, <I, I I>>
(trace t3)   ; t3 = <I, I I>
(normal-form)
(end)
