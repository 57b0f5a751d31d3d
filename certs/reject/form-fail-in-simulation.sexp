; A goal that simulates ends in Fail.
(solvcert 2)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t0) (simulates) (fail)   ; t0 = fail
(close) (instance 0)
(end)
