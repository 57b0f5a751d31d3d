; Instantiate has an index, and no set is named.
(solvcert 3)
(term t0 fail) (term t1 var 0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 forall z1) (spec z3 var 0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z1 z2) (instantiate z3) (intro)   ; t1 = #0, z1 = any, z2 = forall. any, z3 = #0
(end)
