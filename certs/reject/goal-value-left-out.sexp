; A goal holds because its family is empty, and is cited with no member of it.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(subject t1)

(unsolvable)
(goal 0 t1 0) (cases 0)
(close) (instance 0)
(end)
