; Supply may give any term, and always makes an unknown. In a solution every unknown and bound is ready.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "x")
(pattern p4 var "y") (pattern p5 var "z") (pattern p6 var "w")
(term t0 var 0) (term t1 var 2) (term t2 app t0 t1) (term t3 match t2 p2 t0) (term t4 lam p3 t3)
(term t5 lam p4 t0) (term t6 lam p5 t5) (term t7 pair t6 t0) (term t8 app t0 t0) (term t9 lam p6 t8)
(term t10 app t9 t9) (term t11 app t1 t10) (term t12 pair t5 t5) (term t13 app t5 t12)
(term t14 app t5 t0)
(subject t3 "x")   ; t3 = (a #0)[<a,b>/#0]
(trace t3)   ; t3 = (a #0)[<a,b>/#0]
(solvable)
(spec z0 solvable) (spec z1 neutral) (spec z2 any) (spec z3 arrow z1 z2) (spec z4 bounded z1 z0)
(spec z5 var 0) (spec z6 forall z5)
(lemma 0 t4 z0) (supply t7) (follow 0) (trace t5 beta match_s subs subs beta) (supply t5) (dB 0) (subs 0) (supply t11) (dB 0) (subs 0) (elim) (exact)   ; t4 = \x.(a x)[<a,b>/x], z0 = solvable, t7 = <\z.\y.y, #0>, t5 = I, t11 = #2 Omega
(lemma 1 t0 z3 z2) (intro) (let z1 r) (exact) (intro)   ; t0 = #0, z3 = neutral -> any, z2 = any, z1 = neutral
(lemma 2 t0 z4 z6) (intro) (instantiate z5) (elim) (exact)   ; t0 = #0, z4 = bounded neutral. solvable, z6 = forall. #0, z5 = #0
(lemma 3 t13 z0) (cite 4 t12) (intro)   ; t13 = I <I, I>, z0 = solvable, t12 = <I, I>
(lemma 4 t14 z0 z0) (dB 0) (subs 0) (exact)   ; t14 = I #0, z0 = solvable
(end)
