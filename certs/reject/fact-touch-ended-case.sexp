; The mirror image, with each case refuted by a fact of the first.
(solvcert 2)
(term t0 var 2) (pattern p0 var "i") (term t1 var 0) (term t2 lam p0 t1)
(term t3 app t0 t2) (term t4 app t3 t2) (pattern p1 var "a") (pattern p2 var "b")
(pattern p3 pair p1 p2) (term t5 pair t2 t2) (term t6 app t1 t5) (term t7 match t4 p3 t6)
(term t8 fail) (term t9 app t1 t8)
(subject t7 "x")   ; (x I I)[<a,b>/x <I, I>]
(trace t7)
(unsolvable)
(goal 0 t8) (fail)   ; t8 = fail
(fact 1 derive 0) (enter 0 l l)
(fact 2 touch 0 1 t9)   ; t9 = x fail
(fact 3 derive 2) (raise t2 0 r r) (instance 0)   ; t2 = I
(fact 4 split 3 3 4)
(fact 5 derive 0) (rewrite 4 l 0 l l) (app_f 1) (enter 0)
(fact 6 next) (instance 0)
(fact 7 derive 5)
(fact 8 next) (instance 0)
(fact 9 derive 5)
(fact 10 next) (instance 0)
(fact 11 derive 5)
(close) (instance 0)
(end)
