; The typing goes through a nested pattern of a matching.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 pair p1 p2)
(pattern p4 pair p0 p3)
(term t0 var 2) (term t1 var 0) (term t2 match t0 p4 t1)
(subject t2 "x")   ; t2 = c[<a,<b,c>>/#0]
(trace t2)   ; t2 = c[<a,<b,c>>/#0]
(lacks-type)
(type s0 multiset) (type s1 atom "a") (type s2 multiset s1) (type s3 product s0 s2)
(type s4 multiset s3) (type s5 product s0 s4) (type s6 multiset s5)
(given "x" s6)   ; s6 = [[]*[[]*[a]]]
(conclude s1)   ; s1 = a
(shaped t2) (demand s1 0 s5 1)   ; t2 = c[<a,<b,c>>/#0], s1 = a, s5 = []*[[]*[a]]
(end)
