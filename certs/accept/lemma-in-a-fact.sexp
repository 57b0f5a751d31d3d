; A fact follows a shared trace under a binder.
(solvcert 2)
(pattern p0 var "x") (term t0 var 2) (pattern p1 var "a") (pattern p2 var "b")
(pattern p3 pair p1 p2) (pattern p4 var "i") (term t1 var 0) (term t2 lam p4 t1)
(term t3 app t2 t2) (term t4 match t0 p3 t3) (term t5 lam p0 t4) (term t6 fail)
(subject t5)   ; \x.x[<a,b>/I I]
(trace t5)
(unsolvable)
(goal 0 t6) (fail)   ; t6 = fail
(fact 1 derive 0) (follow 0 l)
(trace t6 r beta u match_f)   ; t6 = fail
(enter 0)
(close) (instance 0)
(end)
