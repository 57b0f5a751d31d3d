; Project is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 var 1)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 both z1 z1)
(lemma 0 t1 z0) (cite 1 t1) (intro) (intro) (intro)   ; t1 = I, z0 = never
(lemma 1 t0 z0 z2) (project l) (cite 1 t2) (intro) (intro) (intro)   ; t0 = #0, z0 = never, z2 = any & any, t2 = #1
(end)
