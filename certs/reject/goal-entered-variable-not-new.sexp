; A variable that enter has just freed is taken for variable 0, which is in a family.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(subject t1)

(unsolvable)
(production 0 0 t2)
(goal 0 t1 0) (enter 0 l) (instance 1 v0)
(goal 1 v0 0) (cases 0) (instance 2)
(goal 2 t2) (fail)
(close) (instance 0 0)
(end)
