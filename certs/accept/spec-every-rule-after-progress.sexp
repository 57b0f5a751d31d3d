; Each lemma makes progress, uses some rules, and then cites an earlier lemma, which pins each term and unknown.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "j") (pattern p2 var "k") (pattern p3 var "w")
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 app t2 t1)
(term t5 var 2) (term t6 app t1 t5) (term t7 var 1) (term t8 lam p1 t7) (term t9 lam p2 t8)
(term t10 pair t2 t9) (term t11 app t2 t10) (term t12 pair t2 t7) (term t13 app t2 t9)
(term t14 app t1 t1) (term t15 lam p3 t14) (term t16 app t13 t15) (term t17 app t2 t16)
(term t18 app t2 t14) (term t19 var 3) (term t20 app t1 t2) (term t21 app t20 t9)
(term t22 app t2 t21) (term t23 pair t1 t7) (term t24 app t2 t20) (term t25 app t7 t2)
(term t26 app t5 t7) (term t27 match t26 p6 t1) (term t28 app t2 t27) (term t29 app t1 t19)
(term t30 pair t7 t5) (term t31 app t1 t7)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 any) (spec z1 both z0 z0) (spec z2 forall z0) (spec z3 either z1 z2) (spec z4 never)
(spec z5 named 0) (spec z6 arrow z0 z0) (spec z7 both z0 z1) (spec z8 pair z0 z0)
(spec z9 bounded z0 z0) (spec z10 var 0) (spec z11 arrow z10 z0) (spec z12 either z1 z0)
(spec z13 var 1) (spec z14 both z1 z6) (spec z15 named 1) (spec z16 pair z0 z4)
(spec z17 both z10 z0) (spec z18 forall z17) (spec z19 either z0 z0) (spec z20 bounded z17 z10)
(spec z21 either z6 z5) (spec z22 pair z0 z1)
(define 0 "A" z0)   ; z0 = any
(define 1 "B" z3)   ; z3 = (any & any) | (forall. any)
(lemma 0 t0 z4) (fail)   ; t0 = fail, z4 = never
(lemma 1 t1 z0 z0) (intro)   ; t1 = #0, z0 = any
(lemma 2 t3 z5 ) (dB 0) (subs 0)   ; t3 = I (I), z5 = @0
(intro) (cite 1 t2) (intro)   ; t2 = I
(lemma 3 t4 z6 z0 z0) (dB 0) (subs 0)   ; t4 = I (#0), z6 = any -> any, z0 = any
(intro) (cite 1 t6) (intro)   ; t6 = #0 #2
(lemma 4 t3 z7 ) (dB 0) (subs 0)   ; t3 = I (I), z7 = any & (any & any)
(intro) (cite 1 t2) (intro) (intro) (cite 1 t2) (intro) (intro)   ; t2 = I
(lemma 5 t11 z8 ) (dB 0) (subs 0)   ; t11 = I (<I, K>), z8 = <any, any>
(intro) (cite 1 t2) (intro) (cite 1 t9) (intro)   ; t2 = I, t9 = K
(lemma 6 t3 z2 ) (dB 0) (subs 0)   ; t3 = I (I), z2 = forall. any
(intro) (cite 1 t2) (intro)   ; t2 = I
(lemma 7 t3 z9 ) (dB 0) (subs 0)   ; t3 = I (I), z9 = bounded any. any
(intro) (let z11) (intro) (cite 1 t4) (intro) (intro)   ; z11 = #0 -> any, t4 = I #0
(lemma 8 t3 z12 ) (dB 0) (subs 0)   ; t3 = I (I), z12 = (any & any) | any
(choose r) (cite 1 t2) (intro)   ; t2 = I
(lemma 9 t11 z0 z0) (dB 0) (subs 0)   ; t11 = I (<I, K>), z0 = any
(let z0 r) (cite 1 t9) (intro) (cite 1 t12) (intro)   ; z0 = any, t9 = K, t12 = <I, #1>
(lemma 10 t17 z0 ) (dB 0) (subs 0)   ; t17 = I (I K delta), z0 = any
(rest 0) (rest 1) (let z13 l l) (intro) (cite 1 t16) (intro) (let z10 l) (intro) (elim) (elim)   ; z13 = #1, t16 = I K delta, z10 = #0
(lemma 11 t18 z0 z14) (dB 0) (subs 0)   ; t18 = I (#0 #0), z0 = any, z14 = (any & any) & (any -> any)
(project r) (elim) (project l) (project l) (cite 1 t19) (intro) (cite 1 t5) (intro)   ; t19 = #3, t5 = #2
(lemma 12 t4 z0 z15 z0) (dB 0) (subs 0)   ; t4 = I (#0), z0 = any, z15 = @1
(elim) (elim) (project l) (cite 1 t5) (intro) (instantiate z0) (intro)   ; t5 = #2, z0 = any
(lemma 13 t22 z0 z16) (dB 0) (subs 0)   ; t22 = I (#0 I K), z0 = any, z16 = <any, never>
(rest 2) (elim) (let z4 l l r) (exact) (intro)   ; z4 = never
(lemma 14 t11 z0 ) (dB 0) (subs 0)   ; t11 = I (<I, K>), z0 = any
(let z0 l) (let z0) (intro) (let z0) (intro) (cite 1 t7) (intro) (let z0 r) (intro) (cite 1 t23) (intro)   ; z0 = any, t7 = #1, t23 = <#0, #1>
(lemma 15 t4 z0 z18) (dB 0) (subs 0)   ; t4 = I (#0), z0 = any, z18 = forall. #0 & any
(instantiate z19) (project l) (elim) (cite 1 t5) (intro) (cite 1 t5) (intro)   ; z19 = any | any, t5 = #2
(lemma 16 t24 z0 z20) (dB 0) (subs 0)   ; t24 = I (#0 I), z0 = any, z20 = bounded (#0 & any). #0
(instantiate z5) (intro) (exact) (cite 1 t7) (intro) (elim) (cite 1 t25) (intro)   ; z5 = @0, t7 = #1, t25 = #1 I
(lemma 17 t18 z0 z21) (dB 0) (subs 0)   ; t18 = I (#0 #0), z0 = any, z21 = (any -> any) | @0
(elim) (elim) (cite 1 t1) (intro) (cite 1 t7) (intro) (elim) (cite 1 t14) (intro)   ; t1 = #0, t7 = #1, t14 = #0 #0
(lemma 18 t28 z0 z22) (dB 0) (subs 0)   ; t28 = I ((#0 b)[<a,b>/#0]), z0 = any, z22 = <any, any & any>
(elim) (match_s 0) (subs 0) (subs 0) (let z0 r) (project l) (cite 1 t19) (intro) (cite 1 t29) (intro)   ; z0 = any, t19 = #3, t29 = #0 #3
(lemma 19 t4 z0 z8) (dB 0) (subs 0)   ; t4 = I (#0), z0 = any, z8 = <any, any>
(elim) (cite 1 t30) (intro)   ; t30 = <#1, #2>
(lemma 20 t13 z0) (cite 21 t2 t9) (intro) (intro) (intro) (choose l) (intro)   ; t13 = I K, z0 = any, t2 = I, t9 = K
(lemma 21 t31 z0 z1 z19) (intro)   ; t31 = #0 #1, z0 = any, z1 = any & any, z19 = any | any
(end)
