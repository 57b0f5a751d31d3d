; With A = B -> solvable and B = A, Omega is solvable.
(solvcert 3)
(pattern p0 var "w")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(solvable)
(spec z0 named 1) (spec z1 solvable) (spec z2 arrow z0 z1) (spec z3 named 0)
(define 0 "A" z2)   ; z2 = @1 -> solvable
(define 1 "B" z3)   ; z3 = @0
(lemma 0 t3 z1) (cite 1 t2) (intro) (intro) (dB 0) (subs 0) (cite 1 t0) (elim) (exact)   ; t3 = Omega, z1 = solvable, t2 = delta, t0 = #0
(lemma 1 t1 z1 z3) (let z0 r) (intro) (exact) (elim) (elim) (exact) (exact)   ; t1 = #0 #0, z1 = solvable, z3 = @0, z0 = @1
(end)
