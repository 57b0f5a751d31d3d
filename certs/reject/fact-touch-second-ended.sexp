; Touch takes its other side from an ended case.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t1 t1) (term t4 app t1 t3)
(term t5 match t2 p3 t4) (term t6 fail) (term t7 app t6 t3)
(subject t5)   ; t5 = (I I)[<a,b>/I <I, I>]
(trace t5)   ; t5 = (I I)[<a,b>/I <I, I>]
(unsolvable)
(goal 0 t6) (fail)   ; t6 = fail
(fact 1 derive 0) (enter 0 r)
(fact 2 touch 0 1 t7)   ; t7 = fail <I, I>
(fact 3 derive 2) (la_f 0 r) (rem_f 1)
(fact 4 next) (instance 0)
(fact 5 derive 0) (rewrite 4 l 0 r) (match_f 1)
(fact 6 next) (instance 0)
(fact 7 also)
(fact 8 derive 6) (match_f 0)
(fact 9 next) (instance 0)
(fact 10 touch 0 3 t6)   ; t6 = fail
(fact 11 derive 10) (rem_f 0)
(close) (instance 0)
(end)
