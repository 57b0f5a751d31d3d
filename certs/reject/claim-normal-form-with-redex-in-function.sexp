; The claimed result has a redex in its function.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t0 t2) (term t4 app t3 t1)
(term t5 pair t4 t4)
(subject t5 "x")   ; t5 = <#0 (I I) I, #0 (I I) I>
(trace t4)   ; t4 = #0 (I I) I
(normal-form)
(end)
