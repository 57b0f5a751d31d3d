; Lemma 0 of a solution is about another term.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(term t5 pair t4 t4)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(solvable)
(spec z0 solvable)
(lemma 0 t5 z0) (intro)   ; t5 = <I, I>, z0 = solvable
(end)
