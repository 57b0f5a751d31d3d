; The reduct is a λ under a matching.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t1 p1 t2)
(subject t3)   ; t3 = I[z/<I, I>]
(trace t3)   ; t3 = I[z/<I, I>]
(not-solved-by 1) (function)
(end)
