; Elim goes from a set to the bound Any.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 var 0) (spec z3 arrow z2 z1) (spec z4 bounded z1 z3)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t2 z4) (intro) (intro) (dB 0) (subs 0) (elim) (intro)   ; t2 = I, z4 = bounded any. #0 -> any
(end)
