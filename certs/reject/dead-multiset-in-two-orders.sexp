; The table has a multiset in two orders, and arrows from them are taken to differ.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s1) (type s3 atom "c")
(type s4 arrow s2 s3) (type s5 multiset s4) (type s6 multiset s1 s0) (type s7 arrow s6 s3)
(given "x" s5)   ; s5 = [[a,b]->c]
(conclude s7)   ; s7 = [b,a]->c
(shaped t0) (demand s7 0 s4 1)   ; t0 = #0, s7 = [b,a]->c, s4 = [a,b]->c
(end)
