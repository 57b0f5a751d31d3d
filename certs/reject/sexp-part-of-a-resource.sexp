; A demand ends in the middle of a resource.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(free) (demand s0 0 s0)   ; s0 = a
(end)
