; The listed problem has the demands in another order.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 multiset s2)
(type s4 multiset s0 s2)
(given "x" s1)   ; s1 = [a]
(given "y" s3)   ; s3 = [b]
(conclude s4)   ; s4 = [a,b]
(free) (demand s2 1 s2 1) (demand s0 0 s0 1)   ; s2 = b, s0 = a
(end)
