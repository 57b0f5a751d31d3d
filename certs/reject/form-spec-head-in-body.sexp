; The head is sought in the body of a matching.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 match t0 p3 t3)
(subject t4)   ; t4 = fail[<a,b>/<I, I>]
(trace t4)   ; t4 = fail[<a,b>/<I, I>]
(unsolvable)
(spec z0 never)
(lemma 0 t4 z0) (fail)   ; t4 = fail[<a,b>/<I, I>], z0 = never
(end)
