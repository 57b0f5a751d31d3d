; A pair is dead by its first problem.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 multiset s0 s3) (type s5 multiset s3) (type s6 product s4 s5) (type s7 multiset s3 s6)
(given "x" s1)   ; s1 = [a]
(conclude s7)   ; s7 = [[]*[],[a,o]*[o]]
(free) (demand s0 0 s0 1)   ; s0 = a
(demand s3)   ; s3 = o
(free) (demand s3)   ; s3 = o
(demand s6 0 s0 1)   ; s6 = [a,o]*[o], s0 = a
(end)
