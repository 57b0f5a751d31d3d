; The first goal of a Let makes progress, and the second uses it.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 both z1 z0)
(lemma 0 t2 z0) (let z2) (intro) (dB 0) (subs 0) (intro) (cite 0) (project r) (elim)   ; t2 = I I, z0 = never, z2 = any & never
(end)
