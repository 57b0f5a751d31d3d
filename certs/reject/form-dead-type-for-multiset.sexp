; The environment gives a variable a type, and no multiset.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "b") (type s1 atom "a")
(given "x" s0)   ; s0 = b
(conclude s1)   ; s1 = a
(end)
