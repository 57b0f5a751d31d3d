; The claimed result is a redex of subs.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a")
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t0 p1 t1) (term t3 pair t2 t2)
(subject t3)   ; t3 = <a[a/I], a[a/I]>
(trace t2)   ; t2 = a[a/I]
(normal-form)
(end)
