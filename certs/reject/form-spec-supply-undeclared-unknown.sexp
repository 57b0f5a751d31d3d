; The supplied term has a second new unknown.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 lam p1 t2) (term t4 var 1)
(subject t3)   ; t3 = \z.<I, I>
(trace t3)   ; t3 = \z.<I, I>
(solvable)
(spec z0 solvable)
(lemma 0 t3 z0) (supply t4) (dB 0) (subs 0) (intro)   ; t3 = \z.<I, I>, z0 = solvable, t4 = #1
(end)
