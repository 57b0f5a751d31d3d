; A member of the bound is taken for one of the set.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 var 0) (spec z3 bounded z1 z2)
(lemma 0 t2 z0) (let z3) (intro) (intro) (intro) (instantiate z0) (intro) (elim)   ; t2 = I I, z0 = never, z3 = bounded any. #0
(end)
