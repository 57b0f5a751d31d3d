; A lazy step is taken to make an unknown ready.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 app t0 t3)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 arrow z0 z0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t4 z1) (intro) (dB 0 l r) (let z0 r) (exact) (fail)   ; t4 = fail (I I), z1 = never -> never, z0 = never
(end)
