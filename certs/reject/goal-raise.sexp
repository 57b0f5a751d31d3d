; A goal raises its term to fail, on the ground that the goal itself holds.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(subject t1)

(unsolvable)
(goal 0 t1) (raise t2 0) (instance 0) (fail)
(close) (instance 0)
(end)
