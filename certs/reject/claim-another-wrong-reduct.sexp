; The first trace does not lead to the other normal form.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(not-normal-form) (another)
(end)
