; The dealt variables go up by one under a matching that binds two.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 var 2) (term t1 var 0) (term t2 match t0 p2 t1)
(subject t2 "x")   ; t2 = #0[<a,b>/#0]
(trace t2)   ; t2 = #0[<a,b>/#0]
(lacks-type)
(type s0 atom "a") (type s1 multiset) (type s2 product s1 s1) (type s3 multiset s0 s2)
(given "x" s3)   ; s3 = [a,o]
(conclude s0)   ; s0 = a
(shaped t2) (demand s0 0 s0 1 0 s2 1)   ; t2 = #0[<a,b>/#0], s0 = a, s2 = o
(end)
