; Supply makes the identity neutral.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "w")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(term t5 app t1 t4)
(subject t5)   ; t5 = I Omega
(trace t5)   ; t5 = I Omega
(solvable)
(spec z0 solvable) (spec z1 neutral)
(lemma 0 t5 z0) (let z1 l) (supply t0) (dB 0) (subs 0) (exact) (elim) (exact)   ; t5 = I Omega, z0 = solvable, z1 = neutral, t0 = #0
(end)
