; A goal uses the set that its sibling named.
(solvcert 3)
(term t0 fail) (term t1 app t0 t0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 forall z1) (spec z3 both z2 z1) (spec z4 var 0)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z3) (intro) (intro) (intro) (let z4 r) (fail) (intro)   ; t1 = fail fail, z3 = (forall. any) & any, z4 = #0
(end)
