; The specification of an unknown has a free index.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 var 0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t0 z1 z2) (fail)   ; t0 = fail, z1 = any, z2 = #0
(end)
