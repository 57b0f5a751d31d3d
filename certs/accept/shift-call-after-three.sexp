; The value of a call is the variable after the three that the goal has.
(solvcert 2)
(term t0 var 0) (term t1 var 1) (term t2 var 2) (term t3 pair t1 t2)
(term t4 pair t0 t3) (term t5 app t4 t0) (term t6 var 3) (term t7 app t1 t0)
(term t8 var 4) (term t9 pair t6 t8) (term t10 pair t0 t1) (term t11 app t10 t2)
(subject t5 "s" "t" "u")   ; <s, <t, u>> s
(trace t5)
(unsolvable)
(production 0 0 t4 any any any)   ; t4 = <m, <n, k>>
(goal 0 t5 any any any)   ; t5 = <s, <t, u>> s
(call 0 l) (instance 1 t0 t1 t2)   ; t0 = s, t1 = t, t2 = u
(instance 2 t0 t6)   ; t0 = s, t6 = v
(goal 1 t4 any any any) (returns 0) (return t0 t1 t2 0)   ; t4 = <s, <t, u>>, t0 = s, t1 = t, t2 = u
(goal 2 t7 any 0)   ; t7 = v x
(cases 1) (instance 3 t2 t9 t0)   ; t2 = m, t9 = <n, k>, t0 = x
(goal 3 t11 any any any) (app_f 0) (fail)   ; t11 = <m, n> x
(close) (instance 0 t0 t1 t2)   ; t0 = s, t1 = t, t2 = u
(end)
