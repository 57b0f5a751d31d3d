; Cases on a fourth variable, under three binders, for a production with three variables.
(solvcert 1)
(term t0 fail) (pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c")
(term t1 var 3) (term t2 var 4) (term t3 var 5) (term t4 pair t2 t3)
(term t5 pair t1 t4) (term t6 lam p2 t5) (term t7 lam p1 t6) (term t8 lam p0 t7)
(term t9 app t0 t8) (term t10 var 0) (term t11 var 1) (term t12 var 2)
(term t13 pair t11 t12) (term t14 pair t10 t13) (term t15 var 6) (term t16 lam p2 t15)
(term t17 lam p1 t16) (term t18 lam p0 t17) (term t19 app t0 t18) (term t20 var 7)
(term t21 var 8) (term t22 var 9) (term t23 pair t21 t22) (term t24 pair t20 t23)
(term t25 lam p2 t24) (term t26 lam p1 t25) (term t27 lam p0 t26) (term t28 app t0 t10)
(subject t9 "s" "t" "u")   ; fail (\a.\b.\c.<s, <t, u>>)
(unsolvable)
(production 0 0 t14 any any any)   ; t14 = <m, <n, k>>
(goal 0 t19 any any any 0)   ; t19 = fail (\a.\b.\c.v)
(cases 3) (instance 1 t27)   ; t27 = \a.\b.\c.<m, <n, k>>
(goal 1 t28 any) (enter 0 l) (fail)   ; t28 = fail m
(close) (instance 0 t10 t10 t10 t10 t11 t12 0)   ; t10 = s, t11 = t, t12 = u
(end)
