; A goal that simulates has a Rewrite.
(solvcert 2)
(term t0 fail) (term t1 pair t0 t0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t1) (simulates) (rewrite 0 l 0 l) (parts)   ; t1 = <fail, fail>
(close) (instance 0)
(end)
