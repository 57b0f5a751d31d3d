; The claimed result is a redex of match_f at a distance.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t1 p3 t0) (term t3 match t0 p6 t2)
(term t4 pair t3 t3)
(subject t4 "x")   ; t4 = <a[<a,b>/I[<c,d>/#0]], a[<a,b>/I[<c,d>/#0]]>
(trace t3)   ; t3 = a[<a,b>/I[<c,d>/#0]]
(normal-form)
(end)
