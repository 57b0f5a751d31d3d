; Each lemma makes progress in one way, and cites itself or an earlier one. A = A is allowed.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "z") (pattern p2 var "i") (pattern p3 var "a")
(pattern p4 var "b") (pattern p5 pair p3 p4)
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t3)
(term t5 lam p2 t0) (term t6 app t3 t5) (term t7 app t0 t3) (term t8 var 1) (term t9 match t3 p5 t3)
(term t10 match t5 p5 t3) (term t11 match t3 p1 t5)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(unsolvable)
(spec z0 named 0) (spec z1 never) (spec z2 arrow z1 z0) (spec z3 any) (spec z4 bounded z1 z3)
(define 0 "A" z0)   ; z0 = @0
(lemma 0 t3 z1) (follow 0) (trace t3 lemma beta u) (cite 0)   ; t3 = Omega, z1 = never
(lemma 1 t4 z1) (enter 0 l) (cite 0)   ; t4 = \z.Omega, z1 = never
(lemma 2 t6 z1) (dB 0 l) (subs 0 l) (cite 2)   ; t6 = Omega I, z1 = never
(lemma 3 t7 z0 z2) (elim) (cite 0) (exact)   ; t7 = #0 Omega, z0 = @0, z2 = never -> @0
(lemma 4 t0 z1 z1) (exact)   ; t0 = #0, z1 = never
(lemma 5 t0 z3 z4) (instantiate z1) (cite 4 t8) (exact) (intro)   ; t0 = #0, z3 = any, z4 = bounded never. any, z1 = never, t8 = #1
(lemma 6 t9 z1) (dB 0 r) (subs 0 r) (enter 0 r) (follow 0) (trace t3 0) (cite 4 t3) (cite 0)   ; t9 = Omega[<a,b>/Omega], z1 = never, t3 = Omega
(lemma 7 t10 z1) (dB 0 r) (subs 0 r) (cite 7)   ; t10 = I[<a,b>/Omega], z1 = never
(lemma 8 t11 z1) (dB 0 l) (subs 0 l) (cite 8)   ; t11 = Omega[z/I], z1 = never
(lemma 9 t4 z1) (dB 0 l) (subs 0 l) (cite 9)   ; t4 = \z.Omega, z1 = never
(end)
