; Entering numbers the variables of a wide pattern, also under further binders.
(solvcert 1)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 pair p1 p2)
(pattern p4 pair p0 p3) (term t0 fail) (pattern p5 var "d") (pattern p6 var "e")
(pattern p7 var "f") (term t1 var 3) (term t2 var 4) (term t3 app t1 t2)
(term t4 var 5) (term t5 app t3 t4) (term t6 var 6) (term t7 app t5 t6)
(term t8 lam p7 t7) (term t9 lam p6 t8) (term t10 lam p5 t9) (term t11 app t0 t10)
(term t12 lam p4 t11) (term t13 app t2 t4) (term t14 app t13 t6) (term t15 app t14 t1)
(term t16 lam p7 t15) (term t17 lam p6 t16) (term t18 lam p5 t17) (term t19 var 0)
(term t20 app t0 t19)
(subject t12 "s")   ; \<a,<b,c>>.fail (\d.\e.\f.a b c s)
(unsolvable)
(goal 0 t12 any)   ; t12 = \<a,<b,c>>.fail (\d.\e.\f.a b c s)
(enter 0 l)
(instance 1 t18)   ; t18 = \d.\e.\f.a b c s
(goal 1 t20 any) (enter 0 l) (fail)   ; t20 = fail m
(close) (instance 0 t19)   ; t19 = s
(end)
