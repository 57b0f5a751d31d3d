; Where every goal is an arrow, no head is tried.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0) (type s3 multiset s2)
(type s4 multiset) (type s5 product s4 s4) (type s6 arrow s4 s5)
(given "x" s3)   ; s3 = [[a]->a]
(conclude s6)   ; s6 = []->o
(headed) (head s2) (demand s5)   ; s2 = [a]->a, s5 = o
(free) (demand s5 1 s2 1)   ; s5 = o, s2 = [a]->a
(free) (demand s6 0 s2 1)   ; s6 = []->o, s2 = [a]->a
(end)
