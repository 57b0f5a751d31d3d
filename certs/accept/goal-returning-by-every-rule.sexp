; Every I I … I returns I: goals that return use each edit and ending that they may.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "w") (pattern p5 var "y")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t2 t1) (term t4 match t1 p3 t3)
(term t5 app t0 t1) (term t6 fail) (term t7 app t0 t0) (term t8 lam p4 t7) (term t9 app t8 t8)
(term t10 var 1) (term t11 app t1 t0) (term t12 lam p5 t11) (term t13 match t1 p3 t1)
(subject t4)   ; t4 = I[<a,b>/I I I]
(trace t4)   ; t4 = I[<a,b>/I I I]
(unsolvable)
(production 0 1 t1)   ; t1 = I
(production 1 2 t1)   ; t1 = I
(production 2 2 t5 2)   ; t5 = #0 I
(production 3 2 t6)   ; t6 = fail
(production 4 2 t9)   ; t9 = Omega
(goal 0 t0 2) (returns 1) (cases 0) (instance 1) (instance 2 t10 t6) (instance 4) (instance 5)   ; t0 = #0, t10 = #1, t6 = fail
(goal 1 t1) (returns 1) (instance 6 0)   ; t1 = I
(goal 2 t5 2 any) (returns 1) (call 0 l) (instance 0 t0) (cases 2) (instance 3)   ; t5 = #0 I, t0 = #0
(goal 3 t2) (returns 1) (follow 0) (trace t1 beta) (instance 1)   ; t2 = I I, t1 = I
(goal 4 t6) (returns 1) (fail)   ; t6 = fail
(goal 5 t9) (dB 0) (subs 0) (instance 5)   ; t9 = Omega
(goal 6 t0 1) (returns 1) (return t0)   ; t0 = #0
(goal 7 t12) (returns 1) (eta 0) (return 0)   ; t12 = \y.I y
(goal 8 t4) (call 0 r) (instance 0 1 2 2) (cases 0) (instance 9)   ; t4 = I[<a,b>/I I I]
(goal 9 t13) (match_f 0) (fail)   ; t13 = I[<a,b>/I]
(close) (instance 8)
(end)
