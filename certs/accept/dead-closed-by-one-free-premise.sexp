; A Free premise that is listed alone closes a way of two demands.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 product s1 s1) (type s3 multiset s2)
(type s4 multiset s0 s0) (type s5 multiset) (type s6 product s5 s5) (type s7 multiset s6 s6)
(type s8 product s4 s7) (type s9 arrow s3 s8) (type s10 multiset s9 s6)
(conclude s10)   ; s10 = [[[a]*[a]]->[a,a]*[o,o],o]
(free) (demand s0 1 s0 1)   ; s0 = a
(demand s0 0 s0 1)   ; s0 = a
(headed) (head s0) (demand s8 1 s0 1)   ; s0 = a, s8 = [a,a]*[o,o]
(free) (demand s8 0 s0 1 1 s0 1)   ; s8 = [a,a]*[o,o], s0 = a
(headed) (head s2) (demand s8)   ; s2 = [a]*[a], s8 = [a,a]*[o,o]
(free) (demand s8 0 s2 1)   ; s8 = [a,a]*[o,o], s2 = [a]*[a]
(free) (demand s9)   ; s9 = [[a]*[a]]->[a,a]*[o,o]
(end)
