; The inhabitant has the second variable at its head.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 arrow s1 s2)
(type s4 multiset s3)
(given "x" s1)   ; s1 = [a]
(given "y" s4)   ; s4 = [[a]->b]
(conclude s2)   ; s2 = b
(headed) (head s0) (demand s2 1 s3 1)   ; s0 = a, s2 = b, s3 = [a]->b
(free) (demand s2 0 s0 1 1 s3 1)   ; s2 = b, s0 = a, s3 = [a]->b
(end)
