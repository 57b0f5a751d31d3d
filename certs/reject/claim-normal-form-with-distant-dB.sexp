; The claimed result is a redex of dB at a distance.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 match t1 p3 t0) (term t3 app t2 t1)
(term t4 pair t3 t3)
(subject t4 "x")   ; t4 = <I[<c,d>/#0] I, I[<c,d>/#0] I>
(trace t3)   ; t3 = I[<c,d>/#0] I
(normal-form)
(end)
