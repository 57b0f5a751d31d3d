; The hole is in a pair.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t0 t1)
(subject t2 "x")   ; t2 = <#0, I>
(trace t2)   ; t2 = <#0, I>
(not-solved-by 1) (open)
(end)
