; The label of a specification is defined twice.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 any) (spec z0 never)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(end)
