; A form has a keyword that the format lacks.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (trust) (fail) (close) (instance 0)
(end)
