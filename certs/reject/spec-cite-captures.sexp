; A value is captured by a λ of the cited lemma.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "y")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 var 1) (term t4 lam p1 t3)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never)
(lemma 0 t1 z0) (cite 1 t2) (fail)   ; t1 = I, z0 = never, t2 = fail
(lemma 1 t1 z0 z0) (cite 2 t0) (exact)   ; t1 = I, z0 = never, t0 = #0
(lemma 2 t4 z0 z0) (enter 0 l) (exact)   ; t4 = \y.#0, z0 = never
(end)
