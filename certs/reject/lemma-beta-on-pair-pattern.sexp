; Beta takes a pair pattern for a variable.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (term t0 var 0)
(pattern p3 var "i") (term t1 lam p3 t0) (term t2 app t0 t1) (term t3 lam p2 t2)
(term t4 pair t1 t1) (term t5 app t3 t4) (term t6 fail)
(subject t5)   ; (\<a,b>.a I) <I, I>
(trace t6 beta app_f)   ; t6 = fail
(unsolvable)
(goal 0 t6) (fail)   ; t6 = fail
(close) (instance 0)
(end)
