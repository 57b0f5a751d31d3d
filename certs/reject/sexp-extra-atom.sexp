; A form has an atom too many.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail 0) (close) (instance 0)
(end)
