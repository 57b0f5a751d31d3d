; The first goal calls itself 1.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 1 t) (fail) (close) (instance 0)
(end)
