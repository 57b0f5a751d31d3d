; The goal for a bound comes second.
(solvcert 3)
(term t0 fail) (term t1 var 0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 bounded z1 z0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z0 z2) (instantiate z1) (elim) (intro)   ; t1 = #0, z0 = never, z2 = bounded any. never, z1 = any
(end)
