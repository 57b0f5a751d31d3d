; A goal that simulates has a call.
(solvcert 2)
(term t0 fail) (term t1 pair t0 t0)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t0) (returns 0) (fail)   ; t0 = fail
(goal 2 t1) (simulates) (call 0 l) (instance 1) (call 1 r) (instance 1) (parts)   ; t1 = <fail, fail>
(close) (instance 0)
(end)
