; A production is given a member of another family than its sort.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 var 1)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(production 0 0 t2)   ; t2 = fail
(production 1 1 t1)   ; t1 = I
(production 2 2 t0 0)   ; t0 = #0
(goal 0 t0 2) (cases 0) (instance 1 t3)   ; t0 = #0, t3 = #1
(goal 1 t0 0) (cases 0) (instance 2)   ; t0 = #0
(goal 2 t2) (fail)   ; t2 = fail
(close) (instance 0 1 2)
(end)
