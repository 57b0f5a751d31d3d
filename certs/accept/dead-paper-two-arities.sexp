; No term is both a function of one argument and of two, to a pair.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 arrow s0 s1) (type s3 arrow s0 s2)
(type s4 multiset s2 s3)
(conclude s4)   ; s4 = [[]->o,[]->[]->o]
(free) (demand s1)   ; s1 = o
(demand s2)   ; s2 = []->o
(free) (demand s2)   ; s2 = []->o
(demand s3)   ; s3 = []->[]->o
(end)
