; A lemma that nothing cites is false.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t2 z0) (fail)   ; t2 = I, z0 = never
(end)
