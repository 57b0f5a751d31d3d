; A goal that returns ends in Fail on another term.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(goal 0 t1) (returns 0) (fail)   ; t1 = I
(goal 1 t2) (call 0 l) (instance 0) (cases 0)   ; t2 = I I
(close) (instance 1)
(end)
