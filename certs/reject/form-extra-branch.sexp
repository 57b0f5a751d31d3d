; The cases have more branches than the family has productions.
(solvcert 1)
(term t0 fail)              ; fail
(term v0 var 0)
(subject t0)

(unsolvable)
(production 0 0 t0)
(goal 0 v0 0) (cases 0) (instance 1) (instance 1)
(goal 1 t0) (fail)
(close) (instance 0 0)
(end)
