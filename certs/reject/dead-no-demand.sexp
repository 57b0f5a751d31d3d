; A Free problem with no demand is listed.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset)
(conclude s0)   ; s0 = []
(free)
(end)
