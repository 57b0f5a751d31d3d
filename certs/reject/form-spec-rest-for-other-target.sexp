; A member of a set named by Rest is used for another target.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 var 0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t0 z1) (rest 0) (let z2) (fail) (let z0) (elim) (intro)   ; t0 = fail, z1 = any, z2 = #0, z0 = never
(end)
