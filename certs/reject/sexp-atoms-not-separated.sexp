; A name follows a label with no space.
(solvcert 1) (term t fail) (subject t"x")
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
