; The first trace does not lead to the term of lemma 0.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; t1 = I
(trace t2)   ; t2 = fail
(unsolvable)
(spec z0 never)
(lemma 0 t2 z0) (fail)   ; t2 = fail, z0 = never
(end)
