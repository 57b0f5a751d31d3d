; la_f is used where fail is the argument, not the function.
(solvcert 1)
(term v0 var 0)
(term t1 fail)
(term t2 app v0 t1)         ; x fail
(subject t2 "x")

(unsolvable)
(goal 0 t2 any) (la_f 0) (fail)
(close) (instance 0 v0)
(end)
