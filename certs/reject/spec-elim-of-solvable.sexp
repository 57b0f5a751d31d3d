; Elim closes a goal on a solvable unknown that is applied.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i") (pattern p2 var "a") (pattern p3 var "b")
(pattern p4 pair p2 p3)
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(term t5 pair t4 t4) (term t6 match t3 p4 t5)
(subject t6)   ; t6 = Omega[<a,b>/<I, I>]
(trace t6)   ; t6 = Omega[<a,b>/<I, I>]
(solvable)
(spec z0 solvable)
(lemma 0 t6 z0) (let z0 r) (intro) (elim)   ; t6 = Omega[<a,b>/<I, I>], z0 = solvable
(end)
