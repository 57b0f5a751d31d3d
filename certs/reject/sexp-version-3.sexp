; The version is 3.
(solvcert 3)
(term t0 fail)
(subject t0)   ; fail
(trace t0)
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(close) (instance 0)
(end)
