; One component has no demand, which is taken for a dead problem.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s2 s0)
(conclude s3)   ; s3 = [o]*[]
(free) (demand s3)   ; s3 = [o]*[]
(end)
