; An equation was rewritten at its root, and the application there is read as two sides.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "c") (pattern p5 var "d") (pattern p6 pair p4 p5)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t1 t1)
(term t4 match t2 p3 t3) (term t5 pair t3 t3) (term t6 app t1 t5) (term t7 match t4 p6 t6)
(term t8 fail)
(subject t7)   ; t7 = (I I)[<a,b>/<I, I>][<c,d>/I <<I, I>, <I, I>>]
(trace t7)   ; t7 = (I I)[<a,b>/<I, I>][<c,d>/I <<I, I>, <I, I>>]
(unsolvable)
(goal 0 t8) (fail)   ; t8 = fail
(fact 1 split 0 0 1)
(fact 2 derive 1) (dB 0 l) (subs 0)
(fact 3 derive 0) (enter 0 l)
(fact 4 split 3 4 5)
(fact 5 derive 4) (rewrite 4 r 0 r) (rewrite 2 l 1) (rewrite 1 r 0)
(fact 6 derive 3) (rewrite 5 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 0)
(end)
