; The dealt variables go up by one under a λ.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "b") (type s1 multiset s0) (type s2 atom "a") (type s3 multiset s2)
(type s4 multiset s2 s0) (type s5 multiset) (type s6 product s5 s5) (type s7 multiset s6)
(type s8 product s4 s7) (type s9 arrow s3 s8)
(given "x" s1)   ; s1 = [b]
(conclude s9)   ; s9 = [a]->[a,b]*[o]
(free) (demand s2 0 s2 1)   ; s2 = a
(demand s0 1 s0 1)   ; s0 = b
(headed) (head s2) (demand s8 1 s0 1)   ; s2 = a, s8 = [a,b]*[o], s0 = b
(headed) (head s0) (demand s8 0 s2 1)   ; s0 = b, s8 = [a,b]*[o], s2 = a
(free) (demand s8 0 s2 1 1 s0 1)   ; s8 = [a,b]*[o], s2 = a, s0 = b
(free) (demand s9 0 s0 1)   ; s9 = [a]->[a,b]*[o], s0 = b
(end)
