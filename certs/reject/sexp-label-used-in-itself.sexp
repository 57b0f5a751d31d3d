; A term refers to its own label.
(solvcert 1) (term t fail) (term u app u u) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
