; Elim of Never is used on the unknown of an arrow before any progress.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 arrow z0 z0) (spec z2 any)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t0 z1) (intro) (let z2 r) (elim) (fail)   ; t0 = fail, z1 = (never) -> never, z2 = any
(end)
