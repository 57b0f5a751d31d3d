; A part cites an untypable goal.
(solvcert 2)
(pattern p0 var "z")
(term t0 fail) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t2) (simulates) (parts) (instance 0)   ; t2 = <\z.fail, \z.fail>
(close) (instance 0)
(end)
