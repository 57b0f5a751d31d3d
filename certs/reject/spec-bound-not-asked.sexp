; Instantiate gives Any for a set that is bounded by Never, with no goal for the bound.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 var 0) (spec z2 arrow z1 z0) (spec z3 bounded z0 z2) (spec z4 any)
(lemma 0 t2 z0) (let z3 l) (intro) (intro) (dB 0) (subs 0) (elim) (elim)   ; t2 = I I, z0 = never, z3 = bounded never. #0 -> never
(instantiate z4) (elim) (intro) (elim)   ; z4 = any
(end)
