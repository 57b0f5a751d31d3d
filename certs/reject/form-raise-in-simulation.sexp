; A goal that simulates has a Raise.
(solvcert 2)
(term t0 fail) (term t1 var 0) (term t2 pair t0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t2 any) (simulates) (raise t1 0 l) (instance 0) (parts)   ; t2 = <fail, #0>, t1 = #0
(close) (instance 0)
(end)
