; Differ cites an equation that has become a matching.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "c") (pattern p5 var "d") (pattern p6 pair p4 p5)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 match t2 p3 t3)
(term t5 var 2) (term t6 var 3) (term t7 pair t5 t6) (term t8 pair t3 t7) (term t9 match t8 p6 t3)
(term t10 match t2 p3 t9) (term t11 var 1) (term t12 pair t1 t11) (term t13 pair t3 t12)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t4 0) (instance 0)   ; t4 = I[<a,b>/<I, I>]
(fact 2 split 1 0 1)
(fact 3 derive 0) (raise t10 0) (instance 0)   ; t10 = I[<a,b>/<<I, I>, <#0, #1>>[<c,d>/<I, I>]]
(fact 4 split 3 2 3)
(fact 5 derive 4) (follow 0 l) (trace t13 match_s subs subs)   ; t13 = <<I, I>, <#0, #1>>
(fact 6 derive 2) (rewrite 5 l 0) (rewrite 4 r 0)
(fact 7 differ 6 0 t0)   ; t0 = fail
(fact 8 derive 0)
(close) (instance 0)
(end)
