; The claimed result has a redex in its matched term.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t0 t2) (term t4 match t0 p3 t3)
(term t5 pair t4 t4)
(subject t5 "x")   ; t5 = <a[<a,b>/#0 (I I)], a[<a,b>/#0 (I I)]>
(trace t4)   ; t4 = a[<a,b>/#0 (I I)]
(normal-form)
(end)
