; The two components of a pair are taken for one term.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 arrow s0 s1)
(type s4 multiset s3) (type s5 product s2 s4)
(conclude s5)   ; s5 = [o]*[[]->o]
(free) (demand s1)   ; s1 = o
(demand s3)   ; s3 = []->o
(free) (demand s5)   ; s5 = [o]*[[]->o]
(end)
