; The listed problem has another head.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b")
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(headed) (head s2) (demand s0)   ; s2 = b, s0 = a
(free) (demand s0 0 s0 1)   ; s0 = a
(end)
