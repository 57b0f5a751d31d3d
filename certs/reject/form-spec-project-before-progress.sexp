; Project is used on the unknown of an arrow before any progress.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 both z1 z1) (spec z3 arrow z2 z0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t0 z3) (intro) (let z1 r) (project l) (intro) (fail)   ; t0 = fail, z3 = (any & any) -> never, z1 = any
(end)
