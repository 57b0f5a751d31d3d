; The result of a call is taken to make an unknown ready.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t1 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 arrow z0 z1) (spec z3 arrow z1 z1)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t3 z2 z3) (intro) (elim) (intro) (let z0 r) (exact) (intro)   ; t3 = #0 I, z2 = never -> any, z3 = any -> any, z0 = never
(end)
