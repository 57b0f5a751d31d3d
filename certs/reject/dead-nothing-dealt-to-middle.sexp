; The inhabitant needs the resource in the second premise of three.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 product s1 s2) (type s5 multiset s3 s4) (type s6 multiset s3) (type s7 product s5 s6)
(given "x" s1)   ; s1 = [a]
(conclude s7)   ; s7 = [o,[a]*[]]*[o]
(headed) (head s0) (demand s7)   ; s0 = a, s7 = [o,[a]*[]]*[o]
(free) (demand s7 0 s0 1)   ; s7 = [o,[a]*[]]*[o], s0 = a
(end)
