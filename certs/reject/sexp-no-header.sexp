; The form that gives the version is missing.
(term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 0)
(end)
