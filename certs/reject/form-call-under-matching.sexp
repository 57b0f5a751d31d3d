; A call stands in the body of a matching.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 match t0 p1 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t0) (returns 0) (fail)   ; t0 = fail
(goal 2 t3) (call 0 l) (instance 1) (cases 0)   ; t3 = fail[z/I]
(close) (instance 0)
(end)
