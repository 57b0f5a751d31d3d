; A goal that claims no typing ends in parts.
(solvcert 2)
(term t0 fail) (term t1 pair t0 t0)
(subject t1)   ; <fail, fail>
(trace t1)
(unsolvable)
(goal 0 t1) (parts)   ; t1 = <fail, fail>
(close) (instance 0)
(end)
