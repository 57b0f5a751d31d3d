; A step, or going to an argument, makes every unknown and bound ready. A bound may speak of its own set.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k") (pattern p2 var "w") (pattern p3 var "i")
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 fail) (term t1 var 1) (term t2 lam p0 t1) (term t3 lam p1 t2) (term t4 var 0)
(term t5 app t4 t4) (term t6 lam p2 t5) (term t7 lam p3 t4) (term t8 app t0 t7)
(term t9 match t7 p6 t8) (term t10 app t7 t4) (term t11 app t10 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 var 1) (spec z2 var 0) (spec z3 arrow z2 z1) (spec z4 arrow z1 z3)
(spec z5 forall z4) (spec z6 forall z5) (spec z7 any) (spec z8 pair z7 z7) (spec z9 arrow z7 z8)
(spec z10 arrow z0 z9) (spec z11 arrow z0 z7) (spec z12 bounded z3 z3) (spec z13 forall z12)
(spec z14 forall z2) (spec z15 arrow z0 z11) (spec z16 arrow z2 z7) (spec z17 bounded z0 z16)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t3 z6) (intro) (intro) (intro) (intro) (follow 0 l) (trace t2 beta) (follow 0) (trace t4 beta) (let z1) (exact) (exact)   ; t3 = K, z6 = forall. forall. #1 -> #0 -> #1, t2 = \j.#0, t4 = #0, z1 = #1
(lemma 2 t3 z10) (intro) (intro) (follow 0 l) (trace t2 beta) (dB 0) (subs 0) (elim)   ; t3 = K, z10 = never -> any -> <any, any>, t2 = \j.#0
(lemma 3 t4 z11 z11) (intro) (elim) (exact) (intro)   ; t4 = #0, z11 = never -> any
(lemma 4 t6 z13) (intro) (intro) (intro) (dB 0) (subs 0) (elim) (elim) (exact) (exact)   ; t6 = delta, z13 = forall. bounded (#0 -> #1). #0 -> #1
(lemma 5 t9 z14) (intro) (fail)   ; t9 = I[<a,b>/fail I], z14 = forall. #0
(lemma 6 t11 z15 z7 z7) (intro) (intro) (dB 0 l l l) (let z0 l r) (exact) (intro)   ; t11 = I #0 #1, z15 = never -> never -> any, z7 = any, z0 = never
(lemma 7 t7 z17) (intro) (intro) (dB 0) (subs 0) (elim) (cite 8 t1) (exact)   ; t7 = I, z17 = bounded never. #0 -> any, t1 = #1
(lemma 8 t4 z7 z0) (intro)   ; t4 = #0, z7 = any, z0 = never
(lemma 9 t7 z17) (intro) (intro) (dB 0) (subs 0) (elim) (cite 8 t1) (exact)   ; t7 = I, z17 = bounded never. #0 -> any, t1 = #1
(end)
