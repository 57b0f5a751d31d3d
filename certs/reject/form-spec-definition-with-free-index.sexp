; A definition has a free index.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 var 1) (spec z1 forall z0) (spec z2 never)
(define 0 "A" z1)   ; z1 = forall. #1
(lemma 0 t0 z2) (fail)   ; t0 = fail, z2 = never
(end)
