; A Headed premise that is listed alone closes a way of two demands.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s1) (type s3 multiset)
(type s4 product s3 s3) (type s5 multiset s4) (type s6 multiset s1) (type s7 product s5 s6)
(type s8 multiset s7 s0)
(given "x" s2)   ; s2 = [a,b]
(conclude s8)   ; s8 = [[o]*[b],a]
(headed) (head s1) (demand s7)   ; s1 = b, s7 = [o]*[b]
(free) (demand s7 0 s1 1)   ; s7 = [o]*[b], s1 = b
(demand s0 0 s0 1)   ; s0 = a
(end)
