; The first side is not matched, so it need not reach a pair.
(solvcert 2)
(term t0 var 0) (pattern p0 var "i") (term t1 lam p0 t0) (term t2 app t0 t1)
(term t3 fail)
(subject t2 "x")   ; x I
(trace t2)
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(fact 1 derive 0) (enter 0 l)
(fact 2 touch 1 1 t0)   ; t0 = x
(fact 3 split 2 1 2)
(fact 4 derive 0) (rewrite 3 l 0 l) (app_f 1)
(close) (instance 0)
(end)
