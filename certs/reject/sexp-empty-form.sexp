; A form has no keyword.
(solvcert 1) (term t fail) () (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
