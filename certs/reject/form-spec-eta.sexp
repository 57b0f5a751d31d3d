; A refutation has Eta.
(solvcert 3)
(pattern p0 var "y")
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 lam p0 t2)
(subject t3)   ; t3 = \y.fail y
(trace t3)   ; t3 = \y.fail y
(unsolvable)
(spec z0 never)
(lemma 0 t3 z0) (eta 0) (fail)   ; t3 = \y.fail y, z0 = never
(end)
