; The untypability has a fact.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(not-solved-by 0)
(goals) (goal 0 t0) (fail) (fact 1 derive 0) (close) (instance 0)   ; t0 = fail
(end)
