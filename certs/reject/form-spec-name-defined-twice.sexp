; Two definitions have one name.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 any) (spec z1 never)
(define 0 "A" z0)   ; z0 = any
(define 1 "A" z1)   ; z1 = never
(lemma 0 t0 z1) (fail)   ; t0 = fail, z1 = never
(end)
