; A production needs a member of an empty family, and is used with none.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term v1 var 1)
(subject t1)

(unsolvable)
(production 0 0 t1 1)
(goal 0 v0 0) (cases 0) (instance 1 v1)
(goal 1 t1 1) (cases 0)
(close) (instance 0 0)
(end)
