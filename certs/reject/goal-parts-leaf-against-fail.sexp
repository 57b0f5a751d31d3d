; A variable is simulated by fail.
(solvcert 2)
(term t0 var 0) (term t1 fail) (term t2 pair t0 t1)
(subject t0 "x")   ; x
(trace t0)
(unsolvable)
(goal 0 t1) (fail)   ; t1 = fail
(goal 1 t2 any) (simulates) (parts)   ; t2 = <x, fail>
(fact 1 derive 0) (raise t1 0) (instance 1 t0)   ; t1 = fail, t0 = x
(close) (instance 0)
(end)
