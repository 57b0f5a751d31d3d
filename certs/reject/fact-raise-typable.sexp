; A typable subterm is raised.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app t1 t1)         ; I I
(term t3 fail)              ; fail
(subject t2)

(unsolvable)
(goal 0 t3) (fail)
(fact 1 derive 0) (raise t3 0 l) (instance 0) (la_f 1)
(close) (instance 0)
(end)
