; The bound in a definition has a free index.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 var 1) (spec z1 any) (spec z2 bounded z0 z1) (spec z3 never)
(define 0 "A" z2)   ; z2 = bounded #1. any
(lemma 0 t0 z3) (fail)   ; t0 = fail, z3 = never
(end)
