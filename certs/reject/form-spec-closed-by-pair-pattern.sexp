; The λ around the term has a pair pattern.
(solvcert 3)
(pattern p0 var "x") (pattern p1 var "y") (pattern p2 pair p0 p1)
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 lam p2 t2)
(subject t2 "x")   ; t2 = fail #0
(trace t2)   ; t2 = fail #0
(unsolvable)
(spec z0 never)
(lemma 0 t3 z0) (enter 0 l) (fail)   ; t3 = \<x,y>.fail x, z0 = never
(end)
