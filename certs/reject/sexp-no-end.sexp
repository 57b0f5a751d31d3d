; The last form is missing, as in a file that was cut.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
