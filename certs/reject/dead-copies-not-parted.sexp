; The inhabitant needs two copies of a type in different premises.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0 s0) (type s2 multiset s0) (type s3 product s2 s2)
(given "x" s1)   ; s1 = [a,a]
(conclude s3)   ; s3 = [a]*[a]
(headed) (head s0) (demand s3 0 s0 1)   ; s0 = a, s3 = [a]*[a]
(free) (demand s3 0 s0 2)   ; s3 = [a]*[a], s0 = a
(end)
