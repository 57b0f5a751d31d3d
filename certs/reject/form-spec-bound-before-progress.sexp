; The bound of a set is used before any progress.
(solvcert 3)
(term t0 fail) (term t1 var 0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 bounded z0 z1) (spec z3 var 0) (spec z4 forall z3)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z2 z4) (intro) (instantiate z3) (elim) (elim)   ; t1 = #0, z2 = bounded never. any, z4 = forall. #0, z3 = #0
(end)
