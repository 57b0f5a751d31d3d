; The reduct has the free indices 0 and 2 of four, so lemma 0 has three λs. Enter numbers their variables after the unknowns.
(solvcert 3)
(pattern p0 var "v") (pattern p1 var "u") (pattern p2 var "x") (pattern p3 var "y")
(pattern p4 var "z") (pattern p5 var "a") (pattern p6 var "b") (pattern p7 pair p5 p6)
(term t0 fail) (term t1 var 2) (term t2 app t0 t1) (term t3 var 4) (term t4 app t2 t3)
(term t5 lam p0 t4) (term t6 lam p1 t5) (term t7 var 1) (term t8 app t6 t7) (term t9 var 3)
(term t10 app t8 t9) (term t11 var 0) (term t12 app t0 t11) (term t13 app t12 t1)
(term t14 lam p2 t13) (term t15 lam p3 t14) (term t16 lam p4 t15) (term t17 app t12 t7)
(term t18 app t0 t7) (term t19 app t18 t1) (term t20 app t19 t11) (term t21 match t20 p7 t11)
(term t22 app t17 t1)
(subject t10 "w" "x" "y" "z")   ; t10 = (\u.\v.fail #0 #2) #1 #3
(trace t13 l beta u beta)   ; t13 = fail #0 #2
(unsolvable)
(spec z0 never) (spec z1 any)
(lemma 0 t16 z0) (enter 0 l l l) (cite 1 t11 t1 t7) (intro) (intro) (intro)   ; t16 = \z.\y.\x.fail x z, z0 = never, t11 = #0, t1 = #2, t7 = #1
(lemma 1 t17 z0 z1 z1 z1) (fail)   ; t17 = fail #0 #1, z0 = never, z1 = any
(lemma 2 t21 z0 z1 z1) (enter 0 l) (cite 3 t9 t11 t1) (intro) (intro) (intro)   ; t21 = (fail b #0 a)[<a,b>/#0], z0 = never, z1 = any, t9 = #3, t11 = #0, t1 = #2
(lemma 3 t22 z0 z1 z1 z1) (fail)   ; t22 = fail #0 #1 #2, z0 = never, z1 = any
(end)
