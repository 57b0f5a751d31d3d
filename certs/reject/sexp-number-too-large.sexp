; A number is 2^32, which would wrap to 0.
(solvcert 1) (term t fail) (subject t)
(unsolvable) (goal 0 t) (fail) (close) (instance 4294967296)
(end)
