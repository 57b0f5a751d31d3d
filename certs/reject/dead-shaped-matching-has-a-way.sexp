; A way of a matching is not closed.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 var 0) (term t1 match t0 p2 t0)
(subject t1 "x")   ; t1 = a[<a,b>/#0]
(trace t1)   ; t1 = a[<a,b>/#0]
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s1 s2)
(type s4 multiset s3)
(given "x" s4)   ; s4 = [[a]*[]]
(conclude s0)   ; s0 = a
(shaped t1) (demand s0 0 s3 1)   ; t1 = a[<a,b>/#0], s0 = a, s3 = [a]*[]
(end)
