; Intro takes a λ for solvable.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "x")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t3)
(subject t4)   ; t4 = \x.Omega
(trace t4)   ; t4 = \x.Omega
(solvable)
(spec z0 solvable)
(lemma 0 t4 z0) (intro)   ; t4 = \x.Omega, z0 = solvable
(end)
