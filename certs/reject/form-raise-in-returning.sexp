; A goal that returns has a Raise.
(solvcert 2)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t0) (returns 0) (raise t0 0) (instance 0) (fail)   ; t0 = fail
(close) (instance 0)
(end)
