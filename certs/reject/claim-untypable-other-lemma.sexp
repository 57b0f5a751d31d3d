; Lemma 0 is about another term.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "w")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(untypable)
(specified)
(spec z0 never)
(lemma 0 t4 z0) (dB 0) (subs 0) (cite 0)   ; t4 = Omega, z0 = never
(end)
