; The last turn of Enter is strict, but the first is not.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 pair t3 t2)
(subject t4)   ; t4 = <fail I, I>
(trace t4)   ; t4 = <fail I, I>
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (enter 0 l l)
(close) (instance 0)
(end)
