; The empty multiset has no premise, which is taken to close the way.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset)
(conclude s0)   ; s0 = []
(end)
