; The function is a matching on a variable pattern.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "i")
(term t0 var 0) (term t1 match t0 p0 t0) (term t2 lam p1 t0) (term t3 app t1 t2)
(subject t3 "x")   ; t3 = a[a/#0] I
(trace t3)   ; t3 = a[a/#0] I
(lacks-type)
(type s0 multiset) (type s1 atom "a")
(given "x" s0)   ; s0 = []
(conclude s1)   ; s1 = a
(shaped t3) (demand s1)   ; t3 = a[a/#0] I, s1 = a
(end)
