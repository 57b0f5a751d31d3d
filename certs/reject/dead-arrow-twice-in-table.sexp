; The table has an arrow twice, and the two are taken to differ.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 multiset) (type s1 atom "a") (type s2 arrow s0 s1) (type s3 multiset s2)
(type s4 arrow s0 s1)
(given "x" s3)   ; s3 = [[]->a]
(conclude s4)   ; s4 = []->a
(shaped t0) (demand s4 0 s2 1)   ; t0 = #0, s4 = []->a, s2 = []->a
(end)
