; A pair has any -> never, and Elim closes a goal that matches it.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t1 p3 t2)
(subject t3)   ; t3 = I[<a,b>/<I, I>]
(trace t3)   ; t3 = I[<a,b>/<I, I>]
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 arrow z1 z0)
(lemma 0 t3 z0) (let z2 r) (intro) (app_f 0) (fail) (elim)   ; t3 = I[<a,b>/<I, I>], z0 = never, z2 = any -> never
(end)
