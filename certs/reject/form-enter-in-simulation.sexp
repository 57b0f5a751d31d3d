; A goal that simulates has an Enter.
(solvcert 2)
(pattern p0 var "z")
(term t0 fail) (term t1 var 0) (term t2 pair t1 t1) (term t3 lam p0 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t3) (simulates) (enter 0 l) (parts)   ; t3 = \z.<z, z>
(close) (instance 0)
(end)
