; A raise under one binder brings in a variable that is not yet in use.
(solvcert 1)
(pattern y var "y")
(term t0 fail)              ; fail
(term v1 var 1)
(term t2 app t0 v1)
(term t3 lam y t2)          ; \y.fail x
(term v2 var 2)
(subject t3 "x")

(unsolvable)
(goal 0 t0) (fail)
(fact 1 derive 0) (raise v2 0 l l) (instance 0)
(fact 2 derive 0) (enter 0 l l)
(close) (instance 0)
(end)
