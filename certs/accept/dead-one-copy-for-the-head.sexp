; The head takes one of two copies, so the other is left over.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(free) (demand s0 0 s0 2)   ; s0 = a
(end)
