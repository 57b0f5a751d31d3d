; A case is begun where there is none.
(solvcert 2)
(term t0 fail)
(subject t0)   ; fail
(trace t0)
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 next) (instance 0)
(close) (instance 0)
(end)
