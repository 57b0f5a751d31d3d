; Exact takes two indices for equal.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 var 1) (spec z2 arrow z1 z1) (spec z3 forall z2) (spec z4 forall z3)
(spec z5 var 0) (spec z6 arrow z1 z5) (spec z7 forall z6) (spec z8 forall z7) (spec z9 any)
(lemma 0 t2 z0) (let z4 l) (intro) (intro) (intro) (dB 0) (subs 0) (exact)   ; t2 = I I, z0 = never, z4 = forall. forall. #1 -> #1
(let z8 l) (exact) (instantiate z9) (instantiate z0) (elim) (intro) (elim)   ; z8 = forall. forall. #1 -> #0, z9 = any, z0 = never
(end)
