; The matched term is a pair, whose type is not in the table.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t0 t1) (term t3 match t0 p3 t2)
(subject t3 "x")   ; t3 = a[<a,b>/<#0, I>]
(trace t3)   ; t3 = a[<a,b>/<#0, I>]
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t3) (demand s0 0 s0 1)   ; t3 = a[<a,b>/<#0, I>], s0 = a
(end)
