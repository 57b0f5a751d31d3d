; A variable of an empty family does not occur, and is given any term.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(goal 0 t1 0) (cases 0)   ; t1 = I
(close) (instance 0 t1)   ; t1 = I
(end)
