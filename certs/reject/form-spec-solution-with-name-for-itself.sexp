; A solution has the definition A = A.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(solvable)
(spec z0 named 0) (spec z1 solvable)
(define 0 "A" z0)   ; z0 = @0
(lemma 0 t2 z1) (intro)   ; t2 = <I, I>, z1 = solvable
(end)
