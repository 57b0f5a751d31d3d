; The claimed result is a redex of app_f at a distance.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t2 p3 t0)
(term t4 app t3 t1) (term t5 pair t4 t4)
(subject t5 "x")   ; t5 = <<I, I>[<c,d>/#0] I, <I, I>[<c,d>/#0] I>
(trace t4)   ; t4 = <I, I>[<c,d>/#0] I
(normal-form)
(end)
