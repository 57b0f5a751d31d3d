; The rule match leads to an inhabitant.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s1 s2)
(type s4 multiset s3)
(given "x" s4)   ; s4 = [[a]*[]]
(conclude s0)   ; s0 = a
(headed) (head s3) (demand s0)   ; s3 = [a]*[], s0 = a
(free) (demand s0 0 s3 1)   ; s0 = a, s3 = [a]*[]
(end)
