; The head is sought under a λ.
(solvcert 3)
(pattern p0 var "z")
(term t0 fail) (term t1 lam p0 t0)
(subject t1)   ; t1 = \z.fail
(trace t1)   ; t1 = \z.fail
(unsolvable)
(spec z0 never)
(lemma 0 t1 z0) (fail)   ; t1 = \z.fail, z0 = never
(end)
