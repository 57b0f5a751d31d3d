; An obligation has a call that a goal could make.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 fail) (term t4 match t2 p3 t3)
(subject t4)   ; t4 = (I I)[<a,b>/fail]
(trace t4)   ; t4 = (I I)[<a,b>/fail]
(unsolvable)
(production 0 0 t1)   ; t1 = I
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t1) (returns 0) (return 0)   ; t1 = I
(fact 1 derive 0) (enter 0 l) (call 0 l) (instance 1)
(fact 2 derive 0) (rem_f 0)
(close) (instance 0)
(end)
