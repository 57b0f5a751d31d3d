; The subject is an application, and no pair of a term and a result.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t1)   ; t1 = I
(normal-form)
(end)
