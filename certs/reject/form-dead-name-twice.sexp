; The environment has a name twice.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 atom "a")
(given "x" s0)   ; s0 = []
(given "x" s0)   ; s0 = []
(conclude s1)   ; s1 = a
(end)
