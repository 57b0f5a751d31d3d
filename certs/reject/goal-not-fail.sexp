; A goal ends by fail, but its term is not fail.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(subject t1)

(unsolvable)
(goal 0 t1) (fail)
(close) (instance 0)
(end)
