; A call is in a first component.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t0 t2)
(subject t3)   ; t3 = <fail, I>
(trace t3)   ; t3 = <fail, I>
(unsolvable)
(goal 0 t0) (returns 0) (fail)   ; t0 = fail
(goal 1 t3) (call 0 l) (instance 0) (cases 0)   ; t3 = <fail, I>
(close) (instance 1)
(end)
