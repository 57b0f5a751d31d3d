; A variable of family 1 is given for a variable of family 0.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(subject t1)

(unsolvable)
(production 0 0 t2)
(production 1 1 t1)
(goal 0 v0 1) (instance 1 v0)
(goal 1 v0 0) (cases 0) (instance 2)
(goal 2 t2) (fail)
(close) (instance 0 1)
(end)
