; Elim of Either is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 either z1 z0)
(lemma 0 t1 z0) (cite 1 t1) (choose l) (intro)   ; t1 = I, z0 = never
(lemma 1 t0 z0 z2) (elim) (cite 1 t0) (choose l) (intro) (elim)   ; t0 = #0, z0 = never, z2 = any | never
(end)
