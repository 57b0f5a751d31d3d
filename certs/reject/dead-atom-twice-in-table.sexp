; The table has an atom twice, and the two are taken to differ.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "a")
(given "x" s1)   ; s1 = [a]
(conclude s2)   ; s2 = a
(end)
