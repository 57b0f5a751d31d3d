; The claimed result is a redex of match_s.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p3 t2)
(term t4 pair t3 t3)
(subject t4)   ; t4 = <a[<a,b>/<I, I>], a[<a,b>/<I, I>]>
(trace t3)   ; t3 = a[<a,b>/<I, I>]
(normal-form)
(end)
