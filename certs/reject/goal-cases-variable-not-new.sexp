; The variable of a production is taken for variable 0 of the goal.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(term v1 var 1)
(subject t1)

(unsolvable)
(production 0 0 t2)
(production 1 1 v0 any)
(goal 0 v1 0 1) (cases 1) (instance 1 v0)
(goal 1 v0 0) (cases 0) (instance 2)
(goal 2 t2) (fail)
(close) (instance 0 0 t1 1)
(end)
