; The first side is bound to a variable, so it need not reach a pair.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (pattern p1 var "y")
(term t2 match t1 p1 t1) (term t3 fail)
(subject t2)   ; I[y/I]
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(fact 1 derive 0) (subs 0)
(fact 2 touch 0 1 t1)   ; t1 = I
(fact 3 derive 2) (match_f 0)
(close) (instance 0)
(end)
