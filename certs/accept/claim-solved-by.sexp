; The hole stands below an application, a matching and a λ.
(solvcert 3)
(pattern p0 var "y") (pattern p1 var "i") (pattern p2 var "x")
(term t0 var 0) (term t1 var 1) (term t2 app t0 t1) (term t3 lam p0 t2) (term t4 lam p1 t0)
(term t5 pair t4 t4) (term t6 match t3 p2 t5) (term t7 app t6 t4)
(subject t7)   ; t7 = (\y.y x)[x/<I, I>] I
(trace t5 beta subs beta)   ; t5 = <I, I>
(solved-by 3)
(end)
