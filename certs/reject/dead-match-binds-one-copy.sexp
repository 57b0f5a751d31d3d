; A matching is taken to bind one copy of a type that a component has twice.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0 s0) (type s2 multiset) (type s3 product s1 s2)
(type s4 multiset s3) (type s5 multiset s0) (type s6 product s5 s5)
(given "x" s4)   ; s4 = [[a,a]*[]]
(conclude s6)   ; s6 = [a]*[a]
(headed) (head s3) (demand s6)   ; s3 = [a,a]*[], s6 = [a]*[a]
(free) (demand s6 0 s3 1)   ; s6 = [a]*[a], s3 = [a,a]*[]
(end)
