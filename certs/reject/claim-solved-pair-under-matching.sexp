; The reduct is a pair under a matching that fails.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t2 p3 t1)
(subject t3)   ; t3 = <I, I>[<a,b>/I]
(trace t3)   ; t3 = <I, I>[<a,b>/I]
(solved-by 1)
(end)
