; A call is in a second component.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 pair t1 t2)
(subject t3)   ; t3 = <I, fail>
(trace t3)   ; t3 = <I, fail>
(unsolvable)
(goal 0 t2) (returns 0) (fail)   ; t2 = fail
(goal 1 t3) (call 0 r) (instance 0) (cases 0)   ; t3 = <I, fail>
(close) (instance 1)
(end)
