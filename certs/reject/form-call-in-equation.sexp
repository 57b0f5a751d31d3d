; An equation has a call.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 match t1 p3 t2)
(subject t3)   ; t3 = I[<a,b>/fail]
(trace t3)   ; t3 = I[<a,b>/fail]
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t2) (returns 0) (fail)   ; t2 = fail
(fact 1 split 0 0 1)
(fact 2 derive 1) (call 0 l) (instance 1)
(fact 3 derive 0) (rem_f 0)
(close) (instance 0)
(end)
