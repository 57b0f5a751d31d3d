; The ways of two demands are joined first to first, and not each to each.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0) (type s3 multiset s2)
(type s4 product s3 s3) (type s5 arrow s3 s4) (type s6 multiset) (type s7 product s3 s6)
(type s8 arrow s3 s7) (type s9 multiset s5 s8)
(conclude s9)   ; s9 = [[[a]->a]->[[a]->a]*[[a]->a],[[a]->a]->[[a]->a]*[]]
(headed) (head s0) (demand s0)   ; s0 = a
(head s0) (demand s0 1 s2 1)   ; s0 = a, s2 = [a]->a
(free) (demand s0 0 s0 1)   ; s0 = a
(demand s0 0 s0 1 1 s2 1)   ; s0 = a, s2 = [a]->a
(free) (demand s2)   ; s2 = [a]->a
(demand s2 0 s2 1)   ; s2 = [a]->a
(headed) (head s2) (demand s4)   ; s2 = [a]->a, s4 = [[a]->a]*[[a]->a]
(head s2) (demand s7)   ; s2 = [a]->a, s7 = [[a]->a]*[]
(free) (demand s4 0 s2 1)   ; s4 = [[a]->a]*[[a]->a], s2 = [a]->a
(demand s7 0 s2 1)   ; s7 = [[a]->a]*[], s2 = [a]->a
(free) (demand s5)   ; s5 = [[a]->a]->[[a]->a]*[[a]->a]
(demand s8)   ; s8 = [[a]->a]->[[a]->a]*[]
(end)
