; Elim of Named is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 any) (spec z1 never) (spec z2 named 0)
(define 0 "A" z0)   ; z0 = any
(lemma 0 t1 z1) (cite 1 t1) (intro) (intro)   ; t1 = I, z1 = never
(lemma 1 t0 z1 z2) (elim) (cite 1 t0) (intro) (intro)   ; t0 = #0, z1 = never, z2 = @0
(end)
