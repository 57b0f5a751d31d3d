; A production comes after a goal.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (production 0 0 t) (close) (instance 0)
(end)
