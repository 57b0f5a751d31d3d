; A bound is ready, but the unknown that has its set is not.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 var 0) (spec z2 arrow z1 z0) (spec z3 bounded z0 z2) (spec z4 any)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t3 z3) (intro) (dB 0) (subs 0) (intro) (let z4 r) (elim) (intro) (fail)   ; t3 = I fail, z3 = bounded never. #0 -> never, z4 = any
(end)
