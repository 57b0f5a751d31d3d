; Cite has no value for an unknown that does not occur.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any)
(lemma 0 t0 z0) (cite 1)   ; t0 = fail, z0 = never
(lemma 1 t0 z0 z1) (fail)   ; t0 = fail, z0 = never, z1 = any
(end)
