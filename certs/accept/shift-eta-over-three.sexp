; Eta lowers four free variables under three binders.
(solvcert 1)
(term t0 fail) (pattern p0 var "y") (pattern p1 var "a") (pattern p2 var "b")
(pattern p3 var "c") (term t1 var 4) (term t2 var 5) (term t3 app t1 t2)
(term t4 var 6) (term t5 app t3 t4) (term t6 var 7) (term t7 app t5 t6)
(term t8 var 2) (term t9 app t7 t8) (term t10 lam p3 t9) (term t11 lam p2 t10)
(term t12 lam p1 t11) (term t13 var 0) (term t14 app t12 t13) (term t15 lam p0 t14)
(term t16 app t0 t15) (term t17 var 1) (term t18 var 3) (term t19 app t18 t1)
(term t20 app t19 t2) (term t21 app t20 t4) (term t22 app t21 t8) (term t23 lam p3 t22)
(term t24 lam p2 t23) (term t25 lam p1 t24) (term t26 app t0 t25)
(subject t16 "s" "t" "u" "v")   ; fail (\y.(\a.\b.\c.s t u v a) y)
(unsolvable)
(goal 0 t16 any any any any)   ; t16 = fail (\y.(\a.\b.\c.s t u v a) y)
(eta 0 r)
(instance 1 t13 t17 t8 t18)   ; t13 = s, t17 = t, t8 = u, t18 = v
(goal 1 t26 any any any any)   ; t26 = fail (\a.\b.\c.s t u v a)
(enter 0 l) (fail)
(close) (instance 0 t13 t17 t8 t18)   ; t13 = s, t17 = t, t8 = u, t18 = v
(end)
