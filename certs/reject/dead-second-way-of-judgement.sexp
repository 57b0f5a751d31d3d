; Only the first way to deal the environment is listed.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "b") (type s1 multiset) (type s2 product s1 s1) (type s3 multiset s0 s2)
(type s4 multiset s0) (type s5 product s1 s4) (type s6 multiset s5 s2)
(given "x" s3)   ; s3 = [b,o]
(conclude s6)   ; s6 = [[]*[b],o]
(headed) (head s0) (demand s5)   ; s0 = b, s5 = []*[b]
(head s2) (demand s2)   ; s2 = o
(free) (demand s5 0 s0 1)   ; s5 = []*[b], s0 = b
(demand s2 0 s2 1)   ; s2 = o
(end)
