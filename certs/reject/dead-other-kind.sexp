; A Headed problem is taken for a Free one.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 atom "a")
(conclude s1)   ; s1 = o
(headed) (head s2) (demand s1)   ; s2 = a, s1 = o
(end)
