; Exact takes two names for equal.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(spec z0 any) (spec z1 never) (spec z2 named 0) (spec z3 named 1)
(define 0 "A" z0)   ; z0 = any
(define 1 "B" z1)   ; z1 = never
(lemma 0 t1 z1) (let z2 ) (intro) (intro)   ; t1 = I, z1 = never, z2 = @0
(let z3 ) (exact) (elim) (elim)   ; z3 = @1
(end)
