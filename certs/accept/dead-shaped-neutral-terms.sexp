; The function is a matching of neutral terms; one type of the environment is never used.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t1) (term t3 match t2 p3 t2) (term t4 var 1)
(term t5 app t3 t4)
(subject t5 "x" "y")   ; t5 = (a I)[<a,b>/#0 I] #1
(trace t5)   ; t5 = (a I)[<a,b>/#0 I] #1
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 atom "a")
(type s4 arrow s2 s3) (type s5 arrow s0 s4) (type s6 multiset s5) (type s7 product s6 s0)
(type s8 arrow s0 s7) (type s9 multiset s8) (type s10 multiset s1 s1)
(given "x" s9)   ; s9 = [[]->[[]->[o]->a]*[]]
(given "y" s10)   ; s10 = [o,o]
(conclude s3)   ; s3 = a
(shaped t4) (demand s1 1 s1 2)   ; t4 = #1, s1 = o
(shaped t5) (demand s3 0 s8 1 1 s1 2)   ; t5 = (a I)[<a,b>/#0 I] #1, s3 = a, s8 = []->[[]->[o]->a]*[], s1 = o
(end)
