; Exact takes two that differ on the left for equal.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 both z1 z1) (spec z3 both z0 z1)
(lemma 0 t1 z0) (let z2 ) (intro) (intro) (intro)   ; t1 = I, z0 = never, z2 = any & any
(let z3 ) (exact) (project l) (elim)   ; z3 = never & any
(end)
