; Let takes a bound variable for an unknown.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never)
(lemma 0 t1 z0) (cite 1 t2) (fail)   ; t1 = I, z0 = never, t2 = fail
(lemma 1 t1 z0 z0) (let z0 l) (exact) (enter 0 l) (elim)   ; t1 = I, z0 = never
(end)
