; A label is used and never defined.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 u) (fail) (close) (instance 0)
(end)
