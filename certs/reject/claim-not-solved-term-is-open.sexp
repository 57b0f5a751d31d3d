; The term in the hole is open, but the context closes it.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "x")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p1 t2)
(subject t3)   ; t3 = x[x/<I, I>]
(trace t3)   ; t3 = x[x/<I, I>]
(not-solved-by 1) (open)
(end)
