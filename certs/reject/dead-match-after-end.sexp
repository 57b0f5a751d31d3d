; The head has the goal as its type, but the inhabitant matches it.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1 s1)
(given "x" s2)   ; s2 = [o,o]
(conclude s1)   ; s1 = o
(headed) (head s1) (demand s1 0 s1 1)   ; s1 = o
(free) (demand s1 0 s1 2)   ; s1 = o
(end)
