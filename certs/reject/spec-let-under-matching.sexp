; Let takes the variable of a matching for an unknown.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "x")
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t0 p1 t1) (term t3 fail)
(subject t2)   ; t2 = x[x/I]
(trace t2)   ; t2 = x[x/I]
(unsolvable)
(spec z0 never)
(lemma 0 t2 z0) (cite 1 t3) (fail)   ; t2 = x[x/I], z0 = never, t3 = fail
(lemma 1 t2 z0 z0) (let z0 l) (exact) (subs 0) (elim)   ; t2 = x[x/I], z0 = never
(end)
