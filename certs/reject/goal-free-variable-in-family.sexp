; A free variable of the subject is given for a variable of a family.
(solvcert 1)
(term v0 var 0)
(term t1 fail)              ; fail
(subject v0 "x")

(unsolvable)
(production 0 0 t1)
(goal 0 v0 0) (cases 0) (instance 1)
(goal 1 t1) (fail)
(close) (instance 0 v0)
(end)
