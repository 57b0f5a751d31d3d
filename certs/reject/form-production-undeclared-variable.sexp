; A production has a variable with no sort.
(solvcert 1)
(term t0 fail)              ; fail
(term v0 var 0)
(term v1 var 1)
(term t3 app v0 v1)         ; #0 #1
(subject t0)

(unsolvable)
(production 0 0 t3 any)
(goal 0 t0) (fail)
(close) (instance 0)
(end)
