; Exact takes a name for its definition.
(solvcert 3)
(term t0 fail) (term t1 var 0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 named 0)
(define 0 "A" z0)   ; z0 = never
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z0 z1) (exact)   ; t1 = #0, z0 = never, z1 = @0
(end)
