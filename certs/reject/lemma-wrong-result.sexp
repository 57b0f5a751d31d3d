; The result is not what the moves reach.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail)
(subject t2)   ; I I
(trace t3 beta)   ; t3 = fail
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(close) (instance 0)
(end)
