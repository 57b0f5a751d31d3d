; The dealt variables go up by two under a matching.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0 s0) (type s2 arrow s1 s0) (type s3 multiset s2)
(type s4 product s3 s3) (type s5 multiset s4 s0 s0) (type s6 multiset) (type s7 product s6 s6)
(given "x" s5)   ; s5 = [[[a,a]->a]*[[a,a]->a],a,a]
(conclude s7)   ; s7 = o
(headed) (head s0) (demand s7 0 s0 1 0 s4 1)   ; s0 = a, s7 = o, s4 = [[a,a]->a]*[[a,a]->a]
(headed) (head s0) (demand s7 1 s2 1)   ; s0 = a, s7 = o, s2 = [a,a]->a
(headed) (head s2) (demand s7 1 s2 1 2 s0 2)   ; s2 = [a,a]->a, s7 = o, s0 = a
(headed) (head s0) (demand s7 0 s2 1 1 s2 1 2 s0 1)   ; s0 = a, s7 = o, s2 = [a,a]->a
(free) (demand s7 0 s2 1 1 s2 1 2 s0 2)   ; s7 = o, s2 = [a,a]->a, s0 = a
(headed) (head s4) (demand s7 0 s0 2)   ; s4 = [[a,a]->a]*[[a,a]->a], s7 = o, s0 = a
(free) (demand s7 0 s0 2 0 s4 1)   ; s7 = o, s0 = a, s4 = [[a,a]->a]*[[a,a]->a]
(end)
