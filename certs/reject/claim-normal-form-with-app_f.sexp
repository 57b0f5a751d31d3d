; The claimed result is a redex of app_f.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t2 t1) (term t4 pair t3 t3)
(subject t4)   ; t4 = <<I, I> I, <I, I> I>
(trace t3)   ; t3 = <I, I> I
(normal-form)
(end)
