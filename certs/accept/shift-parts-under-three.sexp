; The parts of a simulation open a pattern of three variables, after three free ones.
(solvcert 2)
(term t0 fail) (pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c")
(pattern p3 pair p1 p2) (pattern p4 pair p0 p3) (term t1 var 0) (term t2 var 1)
(term t3 app t1 t2) (term t4 var 2) (term t5 app t3 t4) (term t6 var 3)
(term t7 app t5 t6) (term t8 var 4) (term t9 app t7 t8) (term t10 var 5)
(term t11 app t9 t10) (term t12 lam p4 t11) (term t13 app t0 t12) (term t14 pair t12 t12)
(term t15 app t6 t8) (term t16 app t15 t10) (term t17 app t16 t1) (term t18 app t17 t2)
(term t19 app t18 t4) (term t20 pair t1 t1)
(subject t13 "s" "t" "u")   ; fail (\<a,<b,c>>.a b c s t u)
(trace t13)
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t14 any any any) (simulates)   ; t14 = <\<a,<b,c>>.a b c s t u, \<a,<b,c>>.a b c s t u>
(parts) (instance 2 t19)   ; t19 = a b c s t u
(goal 2 t20 any) (simulates) (parts)   ; t20 = <m, m>
(fact 1 derive 0) (raise t12 0 r) (instance 1 t1 t2 t4) (enter 1 l)   ; t12 = \<a,<b,c>>.a b c s t u, t1 = s, t2 = t, t4 = u
(close) (instance 0)
(end)
