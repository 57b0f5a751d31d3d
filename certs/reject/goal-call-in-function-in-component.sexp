; A call is in a function that stands in a pair.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 pair t3 t2)
(subject t4)   ; t4 = <fail I, I>
(trace t4)   ; t4 = <fail I, I>
(unsolvable)
(goal 0 t0) (returns 0) (fail)   ; t0 = fail
(goal 1 t4) (call 0 l l) (instance 0) (cases 0)   ; t4 = <fail I, I>
(close) (instance 1)
(end)
