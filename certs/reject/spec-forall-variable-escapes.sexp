; An unknown has the set of an outer Forall, and is taken to have that of an inner one.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 var 0) (spec z2 forall z1) (spec z3 arrow z1 z2) (spec z4 forall z3)
(spec z5 any)
(lemma 0 t2 z0) (let z4 l) (intro) (intro) (intro) (dB 0) (subs 0) (exact)   ; t2 = I I, z0 = never, z4 = forall. #0 -> forall. #0
(instantiate z5) (elim) (intro) (instantiate z0) (elim)   ; z5 = any, z0 = never
(end)
