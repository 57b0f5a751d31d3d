; The last fact is not an instance of the goal that closes the refutation.
(solvcert 1)
(pattern x var "x")
(term v0 var 0)
(term t1 fail)              ; fail
(term t2 app v0 t1)
(term t3 lam x t2)          ; \x.x fail
(subject t3)

(unsolvable)
(goal 0 t1) (fail)
(fact 1 derive 0) (enter 0 l)
(close) (instance 0)
(end)
