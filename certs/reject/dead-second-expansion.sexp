; Only the first expansion by each rule is listed.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 multiset s0 s3) (type s5 product s1 s4) (type s6 multiset s5) (type s7 product s4 s1)
(type s8 arrow s6 s7)
(conclude s8)   ; s8 = [[a]*[a,o]]->[a,o]*[a]
(free) (demand s0 1 s0 1)   ; s0 = a
(demand s3)   ; s3 = o
(headed) (head s0) (demand s7 1 s0 1 1 s3 1)   ; s0 = a, s7 = [a,o]*[a], s3 = o
(headed) (head s0) (demand s7 0 s0 1 1 s3 1)   ; s0 = a, s7 = [a,o]*[a], s3 = o
(headed) (head s0) (demand s7 3 s0 1)   ; s0 = a, s7 = [a,o]*[a]
(free) (demand s7 2 s0 1 3 s0 1)   ; s7 = [a,o]*[a], s0 = a
(headed) (head s3) (demand s7 0 s0 1 1 s0 1)   ; s3 = o, s7 = [a,o]*[a], s0 = a
(free) (demand s7 0 s0 1 1 s0 1 1 s3 1)   ; s7 = [a,o]*[a], s0 = a, s3 = o
(headed) (head s5) (demand s7)   ; s5 = [a]*[a,o], s7 = [a,o]*[a]
(free) (demand s7 0 s5 1)   ; s7 = [a,o]*[a], s5 = [a]*[a,o]
(free) (demand s8)   ; s8 = [[a]*[a,o]]->[a,o]*[a]
(end)
