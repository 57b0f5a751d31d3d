; Enter goes to the pair that is applied.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t2 t1)
(subject t3)   ; t3 = <I, I> I
(trace t3)   ; t3 = <I, I> I
(solvable)
(spec z0 solvable)
(lemma 0 t3 z0) (enter 0 l) (intro)   ; t3 = <I, I> I, z0 = solvable
(end)
