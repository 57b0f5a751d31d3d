; The hole is deeper than the term.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(not-solved-by 1)
(goals) (goal 0 t0) (fail) (close) (instance 0)   ; t0 = fail
(end)
