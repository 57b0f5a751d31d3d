; The empty multiset has no premise to take a resource.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1)
(given "x" s2)   ; s2 = [o]
(conclude s0)   ; s0 = []
(end)
