; Entering under three binders, with one of them over a wide pattern, counts every variable.
(solvcert 1)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 var "d")
(pattern p4 pair p2 p3) (pattern p5 pair p1 p4) (term t0 var 6) (pattern p6 var "i")
(term t1 var 0) (term t2 lam p6 t1) (term t3 app t0 t2) (pattern p7 var "x")
(pattern p8 var "y") (pattern p9 pair p7 p8) (term t4 var 4) (term t5 match t3 p9 t4)
(term t6 lam p5 t5) (term t7 lam p0 t6) (term t8 fail)
(subject t7 "s")   ; \a.\<b,<c,d>>.(s I)[<x,y>/s]
(unsolvable)
(goal 0 t8) (fail)   ; t8 = fail
(fact 1 derive 0) (enter 0 l l)
(fact 2 split 1 5 6)
(fact 3 derive 1) (rewrite 2 l 0 l l) (app_f 1) (enter 0)
(close) (instance 0)
(end)
