; A goal that nothing cites is false.
(solvcert 1)
(pattern i var "i")
(term t0 fail)              ; fail
(term v0 var 0)
(term t2 lam i v0)          ; I
(subject t0)

(unsolvable)
(goal 0 t0) (fail)
(goal 1 t2) (fail)
(close) (instance 0)
(end)
