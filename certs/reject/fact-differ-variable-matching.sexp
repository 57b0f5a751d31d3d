; Differ takes the argument of a substitution to reach a pair.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 match t1 p1 t2)
(subject t3)   ; t3 = I[z/fail]
(trace t3)   ; t3 = I[z/fail]
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(fact 1 differ 0 0 t2)   ; t2 = fail
(fact 2 derive 1) (follow 0) (trace t2 match_f)   ; t2 = fail
(close) (instance 0)
(end)
