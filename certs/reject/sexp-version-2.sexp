; The version is 2.
(solvcert 2) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
