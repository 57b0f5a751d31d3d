; A pair is dead by its second problem.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1 s1) (type s3 arrow s2 s1)
(type s4 multiset s3 s1) (type s5 product s0 s4)
(conclude s5)   ; s5 = []*[[o,o]->o,o]
(free) (demand s3)   ; s3 = [o,o]->o
(demand s1)   ; s1 = o
(free) (demand s5)   ; s5 = []*[[o,o]->o,o]
(end)
