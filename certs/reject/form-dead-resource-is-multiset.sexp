; A resource is a multiset.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0)
(conclude s0)   ; s0 = a
(free) (demand s1 0 s2 1)   ; s1 = b, s2 = [a]
(end)
