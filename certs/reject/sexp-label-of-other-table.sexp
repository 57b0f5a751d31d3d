; The label of a term stands for a pattern.
(solvcert 1) (term t fail) (term u lam t t) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
