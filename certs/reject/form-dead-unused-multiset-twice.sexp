; The table has the empty multiset twice.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 atom "a") (type s2 multiset)
(given "x" s0)   ; s0 = []
(conclude s1)   ; s1 = a
(end)
