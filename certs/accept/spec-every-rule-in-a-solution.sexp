; Each lemma uses some rules, and then cites the last lemma, which pins each term and unknown.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "j") (pattern p2 var "k") (pattern p3 var "w")
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 var 2) (term t4 app t0 t3)
(term t5 var 1) (term t6 lam p1 t5) (term t7 lam p2 t6) (term t8 pair t1 t7) (term t9 app t1 t0)
(term t10 pair t1 t5) (term t11 app t1 t7) (term t12 app t0 t0) (term t13 lam p3 t12)
(term t14 app t11 t13) (term t15 var 3) (term t16 app t0 t1) (term t17 app t16 t7)
(term t18 pair t0 t5) (term t19 app t5 t1) (term t20 app t3 t5) (term t21 match t20 p6 t0)
(term t22 app t0 t15) (term t23 pair t5 t3)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(solvable)
(spec z0 any) (spec z1 both z0 z0) (spec z2 forall z0) (spec z3 either z1 z2) (spec z4 solvable)
(spec z5 named 0) (spec z6 arrow z0 z0) (spec z7 both z0 z1) (spec z8 pair z0 z0)
(spec z9 bounded z0 z0) (spec z10 var 0) (spec z11 arrow z10 z0) (spec z12 either z1 z0)
(spec z13 var 1) (spec z14 both z1 z6) (spec z15 named 1) (spec z16 neutral) (spec z17 pair z0 z16)
(spec z18 both z10 z0) (spec z19 forall z18) (spec z20 either z0 z0) (spec z21 bounded z18 z10)
(spec z22 either z6 z5) (spec z23 pair z0 z1)
(define 0 "A" z0)   ; z0 = any
(define 1 "B" z3)   ; z3 = (any & any) | (forall. any)
(lemma 0 t2 z4) (intro)   ; t2 = <I, I>, z4 = solvable
(lemma 1 t1 z5 )   ; t1 = I, z5 = @0
(intro) (cite 19 t1) (intro)   ; t1 = I
(lemma 2 t0 z6 z0 z0)   ; t0 = #0, z6 = any -> any, z0 = any
(intro) (cite 19 t4) (intro)   ; t4 = #0 #2
(lemma 3 t1 z7 )   ; t1 = I, z7 = any & (any & any)
(intro) (cite 19 t1) (intro) (intro) (cite 19 t1) (intro) (intro)   ; t1 = I
(lemma 4 t8 z8 )   ; t8 = <I, K>, z8 = <any, any>
(intro) (cite 19 t1) (intro) (cite 19 t7) (intro)   ; t1 = I, t7 = K
(lemma 5 t1 z2 )   ; t1 = I, z2 = forall. any
(intro) (cite 19 t1) (intro)   ; t1 = I
(lemma 6 t1 z9 )   ; t1 = I, z9 = bounded any. any
(intro) (let z11) (intro) (cite 19 t9) (intro) (intro)   ; z11 = #0 -> any, t9 = I #0
(lemma 7 t1 z12 )   ; t1 = I, z12 = (any & any) | any
(choose r) (cite 19 t1) (intro)   ; t1 = I
(lemma 8 t8 z0 z0)   ; t8 = <I, K>, z0 = any
(let z0 r) (cite 19 t7) (intro) (cite 19 t10) (intro)   ; z0 = any, t7 = K, t10 = <I, #1>
(lemma 9 t14 z0 )   ; t14 = I K delta, z0 = any
(rest 0) (rest 1) (let z13 l l) (intro) (cite 19 t14) (intro) (let z10 l) (intro) (elim) (elim)   ; z13 = #1, t14 = I K delta, z10 = #0
(lemma 10 t12 z0 z14)   ; t12 = #0 #0, z0 = any, z14 = (any & any) & (any -> any)
(project r) (elim) (project l) (project l) (cite 19 t15) (intro) (cite 19 t3) (intro)   ; t15 = #3, t3 = #2
(lemma 11 t0 z0 z15 z0)   ; t0 = #0, z0 = any, z15 = @1
(elim) (elim) (project l) (cite 19 t3) (intro) (instantiate z0) (intro)   ; t3 = #2, z0 = any
(lemma 12 t17 z0 z17)   ; t17 = #0 I K, z0 = any, z17 = <any, neutral>
(rest 2) (elim) (let z16 l l r) (exact) (intro)   ; z16 = neutral
(lemma 13 t8 z0 )   ; t8 = <I, K>, z0 = any
(let z0 l) (let z0) (intro) (let z0) (intro) (cite 19 t5) (intro) (let z0 r) (intro) (cite 19 t18) (intro)   ; z0 = any, t5 = #1, t18 = <#0, #1>
(lemma 14 t0 z0 z19)   ; t0 = #0, z0 = any, z19 = forall. #0 & any
(instantiate z20) (project l) (elim) (cite 19 t3) (intro) (cite 19 t3) (intro)   ; z20 = any | any, t3 = #2
(lemma 15 t16 z0 z21)   ; t16 = #0 I, z0 = any, z21 = bounded (#0 & any). #0
(instantiate z5) (intro) (exact) (cite 19 t5) (intro) (elim) (cite 19 t19) (intro)   ; z5 = @0, t5 = #1, t19 = #1 I
(lemma 16 t12 z0 z22)   ; t12 = #0 #0, z0 = any, z22 = (any -> any) | @0
(elim) (elim) (cite 19 t0) (intro) (cite 19 t5) (intro) (elim) (cite 19 t12) (intro)   ; t0 = #0, t5 = #1, t12 = #0 #0
(lemma 17 t21 z0 z23)   ; t21 = (#0 b)[<a,b>/#0], z0 = any, z23 = <any, any & any>
(elim) (match_s 0) (subs 0) (subs 0) (let z0 r) (project l) (cite 19 t15) (intro) (cite 19 t22) (intro)   ; z0 = any, t15 = #3, t22 = #0 #3
(lemma 18 t0 z0 z8)   ; t0 = #0, z0 = any, z8 = <any, any>
(elim) (cite 19 t23) (intro)   ; t23 = <#1, #2>
(lemma 19 t0 z0 z0) (intro)   ; t0 = #0, z0 = any
(end)
