; A form lacks an atom.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance)
(end)
