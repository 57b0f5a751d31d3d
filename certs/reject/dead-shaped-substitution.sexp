; The matching has a variable pattern.
(solvcert 3)
(pattern p0 var "a")
(term t0 var 0) (term t1 match t0 p0 t0)
(subject t1 "x")   ; t1 = a[a/#0]
(trace t1)   ; t1 = a[a/#0]
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t1) (demand s0 0 s0 1)   ; t1 = a[a/#0], s0 = a
(end)
