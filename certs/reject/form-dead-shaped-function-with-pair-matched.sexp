; The function is a matching on a pair.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p3 t2)
(term t4 app t3 t1)
(subject t4)   ; t4 = a[<a,b>/<I, I>] I
(trace t4)   ; t4 = a[<a,b>/<I, I>] I
(lacks-type)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(shaped t4) (demand s0)   ; t4 = a[<a,b>/<I, I>] I, s0 = a
(end)
