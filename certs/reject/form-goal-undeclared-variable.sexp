; A goal that nothing cites has a variable with no sort.
(solvcert 2)
(term t0 fail) (term t1 var 0) (term t2 app t0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t2) (la_f 0) (fail)   ; t2 = fail #0
(close) (instance 0)
(end)
