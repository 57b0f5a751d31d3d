; Elim takes a matching on a neutral term for neutral.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "x")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 match t3 p3 t0)
(term t5 lam p4 t4)
(subject t5)   ; t5 = \x.Omega[<a,b>/x]
(trace t5)   ; t5 = \x.Omega[<a,b>/x]
(solvable)
(spec z0 solvable)
(lemma 0 t5 z0) (supply t0) (dB 0) (subs 0) (elim) (exact)   ; t5 = \x.Omega[<a,b>/x], z0 = solvable, t0 = #0
(end)
