; A term is of a kind that the format lacks.
(solvcert 1) (term t fail) (term u omega) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
