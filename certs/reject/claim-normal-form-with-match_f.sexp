; The claimed result is a redex of match_f.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t0 p3 t1) (term t3 pair t2 t2)
(subject t3)   ; t3 = <a[<a,b>/I], a[<a,b>/I]>
(trace t2)   ; t2 = a[<a,b>/I]
(normal-form)
(end)
