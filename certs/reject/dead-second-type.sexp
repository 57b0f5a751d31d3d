; The inhabitant uses the second type of its head variable first.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 arrow s1 s2)
(type s4 multiset s0 s3)
(given "x" s4)   ; s4 = [a,[a]->b]
(conclude s2)   ; s2 = b
(headed) (head s0) (demand s2 0 s3 1)   ; s0 = a, s2 = b, s3 = [a]->b
(free) (demand s2 0 s0 1 0 s3 1)   ; s2 = b, s0 = a, s3 = [a]->b
(end)
