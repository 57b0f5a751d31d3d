; The trace starts from the first component. An η-redex, a blocked matching and a lazy fail are normal.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "y")
(term t0 var 0) (term t1 lam p0 t0) (term t2 var 1) (term t3 fail) (term t4 app t2 t3)
(term t5 match t0 p3 t2) (term t6 app t4 t5) (term t7 app t6 t0) (term t8 lam p4 t7)
(term t9 app t1 t8) (term t10 pair t9 t8)
(subject t10 "x")   ; t10 = <I (\y.#0 fail a[<a,b>/#0] y), \y.#0 fail a[<a,b>/#0] y>
(trace t8 beta)   ; t8 = \y.#0 fail a[<a,b>/#0] y
(normal-form)
(end)
