; The function is a matching whose body is a λ.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t1 p3 t0) (term t3 var 1) (term t4 app t2 t3)
(subject t4 "x" "y")   ; t4 = I[<a,b>/#0] #1
(trace t4)   ; t4 = I[<a,b>/#0] #1
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 atom "a")
(type s4 multiset s3)
(given "x" s2)   ; s2 = [o]
(given "y" s4)   ; s4 = [a]
(conclude s3)   ; s3 = a
(shaped t4) (demand s3 0 s1 1 1 s3 1)   ; t4 = I[<a,b>/#0] #1, s3 = a, s1 = o
(end)
