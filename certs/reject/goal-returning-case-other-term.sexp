; A case of a goal that returns is no instance of the goal that it cites.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 fail)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(production 0 1 t1)   ; t1 = I
(goal 0 t0 1) (returns 0) (cases 0) (instance 1)   ; t0 = #0
(goal 1 t3) (fail)   ; t3 = fail
(goal 2 t2) (call 0 l) (instance 0 0) (cases 0)   ; t2 = I I
(close) (instance 2)
(end)
