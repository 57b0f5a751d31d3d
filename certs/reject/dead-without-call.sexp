; The rule call leads to an inhabitant.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 atom "a") (type s2 arrow s0 s1) (type s3 multiset s2)
(given "x" s3)   ; s3 = [[]->a]
(conclude s1)   ; s1 = a
(headed) (head s2) (demand s1)   ; s2 = []->a, s1 = a
(free) (demand s1 0 s2 1)   ; s1 = a, s2 = []->a
(end)
