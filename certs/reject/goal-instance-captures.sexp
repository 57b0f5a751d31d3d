; The value of a variable is captured: \y.y is passed off as an instance of \y.N.
(solvcert 1)
(pattern i var "i")
(pattern y var "y")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(term v1 var 1)
(term t4 lam y v1)          ; \y.#0
(subject t1)

(unsolvable)
(production 0 0 t2)
(goal 0 t1 0) (instance 1 v0)
(goal 1 t4 0) (enter 0 l) (instance 2 v0)
(goal 2 v0 0) (cases 0) (instance 3)
(goal 3 t2) (fail)
(close) (instance 0 0)
(end)
