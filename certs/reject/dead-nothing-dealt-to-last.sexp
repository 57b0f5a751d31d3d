; The inhabitant needs the resource in the last premise.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 multiset s3) (type s5 product s4 s1)
(given "x" s1)   ; s1 = [a]
(conclude s5)   ; s5 = [o]*[a]
(headed) (head s0) (demand s5)   ; s0 = a, s5 = [o]*[a]
(free) (demand s5 0 s0 1)   ; s5 = [o]*[a], s0 = a
(end)
