; Two terms have one label.
(solvcert 1) (term t fail) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
