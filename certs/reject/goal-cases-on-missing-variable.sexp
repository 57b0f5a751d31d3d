; Cases, with no branch, on a variable that the goal does not have.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(subject t1)

(unsolvable)
(goal 0 t1) (cases 0)
(close) (instance 0)
(end)
