; A rewrite cites an equation that comes after it.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(subject t1)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 derive 0) (rewrite 2 l 0)
(fact 2 derive 1)
(close) (instance 0)
(end)
