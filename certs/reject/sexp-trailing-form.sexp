; A second certificate follows the end.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
