; A lemma of a solution cites itself after a step.
(solvcert 3)
(pattern p0 var "w")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(solvable)
(spec z0 solvable)
(lemma 0 t3 z0) (dB 0) (subs 0) (cite 0)   ; t3 = Omega, z0 = solvable
(end)
