; The table has a product twice, and the two are taken to differ.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s0 s0)
(given "x" s2)   ; s2 = [o]
(conclude s3)   ; s3 = o
(shaped t0) (demand s3 0 s1 1)   ; t0 = #0, s3 = o, s1 = o
(end)
