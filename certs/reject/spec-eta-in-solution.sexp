; Eta turns an applied pair into a pair.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "y")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t2 t0) (term t4 lam p1 t3)
(subject t4)   ; t4 = \y.<I, I> y
(trace t4)   ; t4 = \y.<I, I> y
(solvable)
(spec z0 solvable)
(lemma 0 t4 z0) (eta 0) (intro)   ; t4 = \y.<I, I> y, z0 = solvable
(end)
