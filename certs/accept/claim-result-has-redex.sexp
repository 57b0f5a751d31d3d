; The only redex of the claimed result is at a distance, below every kind of turn.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "d") (pattern p3 pair p1 p2)
(pattern p4 var "a") (pattern p5 var "b") (pattern p6 pair p4 p5) (pattern p7 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 var 3) (term t3 pair t1 t1) (term t4 match t3 p3 t2)
(term t5 app t4 t1) (term t6 app t2 t5) (term t7 app t6 t1) (term t8 match t0 p6 t7) (term t9 var 1)
(term t10 match t8 p3 t9) (term t11 pair t10 t1) (term t12 pair t1 t11) (term t13 lam p7 t12)
(term t14 pair t1 t13)
(subject t14 "x")   ; t14 = <I, \z.<I, <a[<a,b>/#0 (<I, I>[<c,d>/#0] I) I][<c,d>/#0], I>>>
(trace t1)   ; t1 = I
(not-normal-form) (redex)
(end)
