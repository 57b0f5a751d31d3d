; The claimed result is a redex of rem_f.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 var 0) (term t1 fail) (term t2 match t0 p2 t1) (term t3 pair t2 t2)
(subject t3)   ; t3 = <a[<a,b>/fail], a[<a,b>/fail]>
(trace t2)   ; t2 = a[<a,b>/fail]
(normal-form)
(end)
