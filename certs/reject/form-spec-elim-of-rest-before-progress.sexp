; Elim of a set named by Rest is used on the unknown of an arrow before any progress.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 var 0) (spec z3 arrow z2 z0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t0 z1) (rest 0) (let z3) (intro) (let z1 r) (elim) (fail) (intro)   ; t0 = fail, z1 = any, z3 = #0 -> never
(end)
