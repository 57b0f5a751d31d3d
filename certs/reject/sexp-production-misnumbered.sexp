; The first production calls itself 1.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (production 1 0 t) (goal 0 t) (fail) (close) (instance 0)
(end)
