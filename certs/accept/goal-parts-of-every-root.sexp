; Parts takes apart each kind of root, citing earlier goals; a raise by it stands under binders.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "z")
(pattern p4 var "i")
(term t0 fail) (term t1 var 2) (term t2 app t0 t1) (term t3 var 0) (term t4 match t2 p2 t3)
(term t5 lam p3 t4) (term t6 lam p4 t3) (term t7 pair t3 t3) (term t8 pair t0 t0)
(term t9 app t0 t3) (term t10 app t6 t3) (term t11 app t0 t10) (term t12 pair t9 t11)
(term t13 pair t3 t0) (term t14 pair t13 t13) (term t15 var 1) (term t16 match t15 p2 t3)
(term t17 pair t16 t16) (term t18 var 3) (term t19 app t6 t1) (term t20 app t0 t19)
(subject t5)   ; t5 = \z.(fail z)[<a,b>/z]
(trace t5)   ; t5 = \z.(fail z)[<a,b>/z]
(unsolvable)
(production 0 0 t6)   ; t6 = I
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t7 any) (simulates) (parts)   ; t7 = <#0, #0>
(goal 2 t8) (simulates) (parts)   ; t8 = <fail, fail>
(goal 3 t7 0) (simulates) (parts)   ; t7 = <#0, #0>
(goal 4 t12 any) (simulates) (dB 0 r r) (subs 0) (parts) (instance 2) (instance 1 t3)   ; t12 = <fail #0, fail (I #0)>, t3 = #0
(goal 5 t14 0) (simulates) (parts) (instance 3 t3) (instance 2)   ; t14 = <<#0, fail>, <#0, fail>>, t3 = #0
(goal 6 t17 0 any) (simulates) (parts) (instance 1 t18) (instance 3 t3)   ; t17 = <b[<a,b>/#0], b[<a,b>/#0]>, t18 = #3, t3 = #0
(fact 1 derive 0) (raise t20 0 l l) (instance 4 t1) (la_f 0) (lem_f 1) (abs_f 1)   ; t20 = fail (I #2), t1 = #2
(close) (instance 0)
(end)
