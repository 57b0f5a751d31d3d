; Two goals with no step cite each other.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(subject t1)

(unsolvable)
(goal 0 t1) (instance 1)
(goal 1 t1) (instance 0)
(close) (instance 0)
(end)
