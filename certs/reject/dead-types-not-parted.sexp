; The inhabitant needs two types of a variable in different premises.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s1) (type s3 multiset s0)
(type s4 multiset s1) (type s5 product s3 s4)
(given "x" s2)   ; s2 = [a,b]
(conclude s5)   ; s5 = [a]*[b]
(headed) (head s0) (demand s5 0 s1 1)   ; s0 = a, s5 = [a]*[b], s1 = b
(headed) (head s1) (demand s5 0 s0 1)   ; s1 = b, s5 = [a]*[b], s0 = a
(free) (demand s5 0 s0 1 0 s1 1)   ; s5 = [a]*[b], s0 = a, s1 = b
(end)
