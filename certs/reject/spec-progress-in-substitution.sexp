; A step in the argument of a substitution is taken for progress.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "w") (pattern p2 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(term t5 match t1 p2 t4)
(subject t5)   ; t5 = I[z/Omega]
(trace t5)   ; t5 = I[z/Omega]
(unsolvable)
(spec z0 never)
(lemma 0 t5 z0) (dB 0 r) (subs 0 r) (cite 0)   ; t5 = I[z/Omega], z0 = never
(end)
