; The goal is about another term.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(untypable)
(goals) (goal 0 t2) (fail) (close) (instance 0)   ; t2 = fail
(end)
