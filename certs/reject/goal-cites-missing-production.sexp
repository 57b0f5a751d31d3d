; An instance uses a production that is not there.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(subject t1)

(unsolvable)
(production 0 0 t2)
(goal 0 v0 0) (cases 0) (instance 1)
(goal 1 t2) (fail)
(close) (instance 0 1)
(end)
