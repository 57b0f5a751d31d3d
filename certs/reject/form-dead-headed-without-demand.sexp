; A Headed problem with no demand is listed.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(headed)
(end)
