; A way of an application is not closed.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t1)
(subject t2 "x")   ; t2 = #0 I
(trace t2)   ; t2 = #0 I
(lacks-type)
(type s0 multiset) (type s1 atom "a") (type s2 arrow s0 s1) (type s3 multiset s2)
(given "x" s3)   ; s3 = [[]->a]
(conclude s1)   ; s1 = a
(shaped t2) (demand s1 0 s2 1)   ; t2 = #0 I, s1 = a, s2 = []->a
(end)
