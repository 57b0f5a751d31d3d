; The trace reaches its result, but a lemma is not ended.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 app t1 t2)
(subject t3)   ; t3 = I fail
(trace t2 lemma beta)   ; t2 = fail
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(close) (instance 0)
(end)
