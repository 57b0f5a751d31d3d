; The second variable of a matching is given no resource.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 atom "a") (type s2 multiset s1) (type s3 product s0 s2)
(type s4 multiset s3) (type s5 arrow s4 s1)
(conclude s5)   ; s5 = [[]*[a]]->a
(headed) (head s3) (demand s1)   ; s3 = []*[a], s1 = a
(free) (demand s1 0 s3 1)   ; s1 = a, s3 = []*[a]
(free) (demand s5)   ; s5 = [[]*[a]]->a
(end)
