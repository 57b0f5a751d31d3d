; The subject is a pair already, so the trace has no step.
(solvcert 1)
(term t0 fail)
(term t1 pair t0 t0)        ; <fail, fail>
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t1)
(end)
