; The claimed result is a redex of match_s at a distance.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t2 p3 t0)
(term t4 match t0 p6 t3) (term t5 pair t4 t4)
(subject t5 "x")   ; t5 = <a[<a,b>/<I, I>[<c,d>/#0]], a[<a,b>/<I, I>[<c,d>/#0]]>
(trace t4)   ; t4 = a[<a,b>/<I, I>[<c,d>/#0]]
(normal-form)
(end)
