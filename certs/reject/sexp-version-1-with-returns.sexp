; A file of version 1 has a goal that returns, which nothing cites.
(solvcert 1)
(term t0 fail)
(subject t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t0) (returns 0) (fail)   ; t0 = fail
(close) (instance 0)
(end)
