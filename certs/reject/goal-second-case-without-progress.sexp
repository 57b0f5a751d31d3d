; The first case cites a later goal, but the second its own, with no progress.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(production 0 0 t2)   ; t2 = fail
(production 1 0 t1)   ; t1 = I
(goal 0 t0 0) (cases 0) (instance 1) (instance 0 1)   ; t0 = #0
(goal 1 t2) (fail)   ; t2 = fail
(close) (instance 0 1)
(end)
