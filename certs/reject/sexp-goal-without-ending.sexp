; A goal has no ending.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (close) (instance 0)
(end)
