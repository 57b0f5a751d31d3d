; A Shaped problem is taken for one with its variables exchanged.
(solvcert 3)
(term t0 var 0) (term t1 var 1) (term t2 app t0 t1)
(subject t2 "x" "y")   ; t2 = #0 #1
(trace t2)   ; t2 = #0 #1
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 arrow s1 s2)
(type s4 multiset s3)
(given "x" s4)   ; s4 = [[a]->b]
(given "y" s1)   ; s1 = [a]
(conclude s2)   ; s2 = b
(shaped t2) (demand s2 1 s3 1 0 s0 1)   ; t2 = #0 #1, s2 = b, s3 = [a]->b, s0 = a
(end)
