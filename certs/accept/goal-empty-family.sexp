; A goal over a family with no production holds by no cases at all.
(solvcert 1)
(pattern i var "i")
(term t0 fail)              ; fail
(term v0 var 0)
(term t2 lam i v0)          ; I
(subject t0)

(unsolvable)
(goal 0 t0) (fail)
(goal 1 t2 0) (cases 0)
(close) (instance 0)
(end)
