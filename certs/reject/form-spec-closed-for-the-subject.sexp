; Lemma 0 has a λ for a variable that the reduct has lost.
(solvcert 3)
(pattern p0 var "x")
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 lam p0 t0)
(subject t2 "x")   ; t2 = fail #0
(trace t0 la_f)   ; t0 = fail
(unsolvable)
(spec z0 never)
(lemma 0 t3 z0) (enter 0 l) (fail)   ; t3 = \x.fail, z0 = never
(end)
