; The rule pair leads to an inhabitant.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(free) (demand s1)   ; s1 = o
(end)
