; The first inference calls itself fact 0.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (fact 0 derive 0) (close) (instance 0)
(end)
