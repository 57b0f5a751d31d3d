; The subject is open, though its reduct is a closed pair.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 lam p1 t2) (term t4 app t3 t0)
(subject t4 "x")   ; t4 = (\z.<I, I>) #0
(trace t2 beta)   ; t2 = <I, I>
(not-solved-by 1) (open)
(end)
