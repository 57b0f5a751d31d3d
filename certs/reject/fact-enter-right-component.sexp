; Enter goes into the second component of a pair.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 pair t1 t2)
(subject t3)   ; t3 = <I, fail>
(trace t3)   ; t3 = <I, fail>
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(fact 1 derive 0) (enter 0 r)
(close) (instance 0)
(end)
