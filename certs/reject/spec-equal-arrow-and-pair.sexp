; Exact takes an arrow and a pair for equal.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 arrow z1 z1) (spec z3 pair z1 z1)
(lemma 0 t2 z0) (let z2 l) (intro) (intro)   ; t2 = I I, z0 = never, z2 = any -> any
(let z3 l) (exact) (elim) (app_f 0) (fail)   ; z3 = <any, any>
(end)
