; A goal has a variable with no sort, which then takes the sort of a new one.
(solvcert 1)
(term v0 var 0)
(term t1 fail)              ; fail
(term v1 var 1)
(subject v0 "x")

(unsolvable)
(production 0 0 t1)
(production 1 1 v0 0)
(goal 0 v1 1) (cases 0) (instance 1 v1)
(goal 1 v0 0) (cases 0) (instance 2)
(goal 2 t1) (fail)
(close) (instance 0 0 1)
(end)
