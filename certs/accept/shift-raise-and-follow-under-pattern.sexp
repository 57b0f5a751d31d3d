; Under three bound variables, Raise may use all, and Follow sees the indices as they stand.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 pair p1 p2)
(pattern p4 pair p0 p3) (pattern p5 var "i")
(term t0 fail) (term t1 var 0) (term t2 match t0 p4 t1) (term t3 lam p5 t1) (term t4 var 2)
(term t5 var 3) (term t6 pair t4 t5) (term t7 app t3 t6)
(subject t2 "x")   ; t2 = fail[<a,<b,c>>/#0]
(trace t2)   ; t2 = fail[<a,<b,c>>/#0]
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t7 0 l) (instance 0) (follow 0) (trace t6 beta)   ; t7 = I <#2, #3>, t6 = <#2, #3>
(fact 2 split 1 1 2)
(fact 3 derive 0) (lem_f 0)
(close) (instance 0)
(end)
