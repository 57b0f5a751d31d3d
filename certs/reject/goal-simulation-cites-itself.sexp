; A simulation ends in an instance, after a step that a pair does not need.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (term t4 pair t2 t3)
(subject t2)   ; I I
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(goal 1 t4) (simulates) (instance 2)   ; t4 = <I I, fail>
(goal 2 t4) (simulates) (fail)   ; t4 = <I I, fail>
(fact 1 derive 0) (raise t3 0) (instance 1)   ; t3 = fail
(close) (instance 0)
(end)
