; A reason is a Raise.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2)
(subject t3)   ; t3 = fail I
(trace t3)   ; t3 = fail I
(unsolvable)
(spec z0 never)
(lemma 0 t3 z0) (raise t0 0) (instance 0) (fail)   ; t3 = fail I, z0 = never, t0 = fail
(end)
