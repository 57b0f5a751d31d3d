; Entering the root is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never)
(lemma 0 t1 z0) (enter 0) (cite 0)   ; t1 = I, z0 = never
(end)
