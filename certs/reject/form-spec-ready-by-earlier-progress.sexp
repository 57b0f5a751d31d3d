; The progress came before the unknown.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 arrow z0 z0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t3 z1) (dB 0) (subs 0) (intro) (let z0 r) (exact) (fail)   ; t3 = I fail, z1 = never -> never, z0 = never
(end)
