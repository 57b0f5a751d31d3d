; One goal is an arrow and one is not, and a variable meets both.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0) (type s3 atom "b")
(type s4 multiset s2 s3)
(given "x" s4)   ; s4 = [[a]->a,b]
(conclude s4)   ; s4 = [[a]->a,b]
(free) (demand s2)   ; s2 = [a]->a
(demand s3 0 s2 1 0 s3 1)   ; s3 = b, s2 = [a]->a
(free) (demand s2 0 s2 1)   ; s2 = [a]->a
(demand s3 0 s3 1)   ; s3 = b
(end)
