; An entry that nothing uses names a definition that does not exist.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 any) (spec z1 never) (spec z2 named 1)
(define 0 "A" z0)   ; z0 = any
(lemma 0 t0 z1) (fail)   ; t0 = fail, z1 = never
(end)
