; A goal that simulates ends in Return.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 pair t1 t2)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t3) (simulates) (return t3)   ; t3 = <I, fail>
(fact 1 derive 0) (raise t2 0) (instance 1)   ; t2 = fail
(fact 2 derive 1) (follow 0) (trace t2)   ; t2 = fail
(close) (instance 0)
(end)
