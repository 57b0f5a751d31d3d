; The table of a solution holds Never.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(solvable)
(spec z0 solvable) (spec z1 never)
(lemma 0 t2 z0) (intro)   ; t2 = <I, I>, z0 = solvable
(end)
