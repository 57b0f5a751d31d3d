; A file of version 1 has a Follow.
(solvcert 1)
(term t0 fail)
(subject t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (follow 0) (trace t0) (fail)   ; t0 = fail
(close) (instance 0)
(end)
