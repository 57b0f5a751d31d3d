; Enter frees the variables of a matching, after a declared one that does not occur.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 fail) (term t1 var 1) (term t2 app t0 t1) (term t3 var 2) (term t4 app t2 t3)
(term t5 var 0) (term t6 app t4 t5) (term t7 match t6 p2 t5) (term t8 var 3) (term t9 app t0 t5)
(term t10 app t9 t1) (term t11 app t10 t3)
(subject t7 "x")   ; t7 = (fail b #0 a)[<a,b>/#0]
(trace t7)   ; t7 = (fail b #0 a)[<a,b>/#0]
(unsolvable)
(goal 0 t7 any any) (enter 0 l) (instance 1 t8 t5 t3)   ; t7 = (fail b #0 a)[<a,b>/#0], t8 = #3, t5 = #0, t3 = #2
(goal 1 t11 any any any) (follow 0) (trace t0 l l la_f u la_f u la_f) (fail)   ; t11 = fail #0 #1 #2, t0 = fail
(close) (instance 0 t5 t0)   ; t5 = #0, t0 = fail
(end)
