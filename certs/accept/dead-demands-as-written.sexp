; Resources come in any order, with repeats and a count of 0, under other variables; a problem stands twice, and one does not balance.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s0 s1) (type s3 atom "c")
(type s4 multiset s3) (type s5 multiset s0 s0 s1 s3)
(given "x" s2)   ; s2 = [a,a,b]
(given "y" s4)   ; s4 = [c]
(conclude s5)   ; s5 = [a,a,b,c]
(free) (demand s0 7 s0 1 9 s1 0) (demand s0 7 s0 1) (demand s1 7 s1 1) (demand s3 2 s3 1)   ; s0 = a, s1 = b, s3 = c
(free) (demand s0 7 s0 1 9 s1 0) (demand s0 7 s0 1) (demand s1 7 s1 1) (demand s3 2 s3 1)   ; s0 = a, s1 = b, s3 = c
(free) (demand s0 3 s1 1 0 s0 1 0 s0 1)   ; s0 = a, s1 = b
(end)
