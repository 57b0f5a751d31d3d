; Elim of a name is used on the unknown of an arrow before any progress.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 any) (spec z1 never) (spec z2 named 0) (spec z3 arrow z2 z1)
(define 0 "A" z0)   ; z0 = any
(lemma 0 t0 z1) (fail)   ; t0 = fail, z1 = never
(lemma 1 t0 z3) (intro) (let z0 r) (elim) (intro) (fail)   ; t0 = fail, z3 = (@0) -> never, z0 = any
(end)
