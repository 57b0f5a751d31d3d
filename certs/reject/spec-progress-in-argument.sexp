; A step in an argument is taken for progress.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "x")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 app t0 t3)
(term t5 lam p1 t4)
(subject t5)   ; t5 = \x.x Omega
(trace t5)   ; t5 = \x.x Omega
(unsolvable)
(spec z0 never)
(lemma 0 t5 z0) (dB 0 l r) (subs 0 l r) (cite 0)   ; t5 = \x.x Omega, z0 = never
(end)
