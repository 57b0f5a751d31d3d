; The typing uses the second product of the table.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t1 p3 t0) (term t3 match t2 p6 t0)
(subject t3 "x")   ; t3 = I[<c,d>/a][<a,b>/#0]
(trace t3)   ; t3 = I[<c,d>/a][<a,b>/#0]
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s2 s0)
(type s4 multiset s3) (type s5 atom "a") (type s6 multiset s5) (type s7 arrow s6 s5)
(given "x" s4)   ; s4 = [[o]*[]]
(conclude s7)   ; s7 = [a]->a
(shaped t0) (demand s1 0 s3 1)   ; t0 = #0, s1 = o, s3 = [o]*[]
(shaped t3) (demand s7 0 s3 1)   ; t3 = I[<c,d>/a][<a,b>/#0], s7 = [a]->a, s3 = [o]*[]
(end)
