; The head is sought in the argument of a substitution.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 match t1 p1 t2)
(subject t3)   ; t3 = I[z/fail]
(trace t3)   ; t3 = I[z/fail]
(unsolvable)
(spec z0 never)
(lemma 0 t3 z0) (fail)   ; t3 = I[z/fail], z0 = never
(end)
