; Only the first side has another constructor than the common term.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 pair t1 t1)
(term t4 match t2 p3 t3) (term t5 fail)
(subject t4)   ; t4 = (I I)[<a,b>/<I, I>]
(trace t4)   ; t4 = (I I)[<a,b>/<I, I>]
(unsolvable)
(goal 0 t5) (fail)   ; t5 = fail
(fact 1 derive 0) (enter 0 l)
(fact 2 touch 0 1 t2)   ; t2 = I I
(fact 3 derive 2) (follow 0) (trace t5 r beta u match_f)   ; t5 = fail
(close) (instance 0)
(end)
