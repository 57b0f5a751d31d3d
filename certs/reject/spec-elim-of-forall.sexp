; Elim closes a goal on an unknown of Forall.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 forall z1)
(lemma 0 t1 z0) (let z2) (intro) (intro) (elim)   ; t1 = I, z0 = never, z2 = forall. any
(end)
