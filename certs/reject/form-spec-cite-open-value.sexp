; A value has a variable that is no unknown.
(solvcert 3)
(term t0 fail) (term t1 var 0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any)
(lemma 0 t0 z0) (cite 1 t1) (intro)   ; t0 = fail, z0 = never, t1 = #0
(lemma 1 t0 z0 z1) (fail)   ; t0 = fail, z0 = never, z1 = any
(end)
