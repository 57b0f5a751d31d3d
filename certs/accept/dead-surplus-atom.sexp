; An atom of the environment is missing from the goal.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s1)
(given "x" s2)   ; s2 = [a,b]
(conclude s0)   ; s0 = a
(end)
