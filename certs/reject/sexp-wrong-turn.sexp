; A turn is neither l nor r.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (enter 0 left) (fail) (close) (instance 0)
(end)
