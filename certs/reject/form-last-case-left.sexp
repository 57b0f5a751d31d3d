; One case is left at the close.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 match t2 p3 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t3 0) (instance 0)   ; t3 = I[<a,b>/I]
(fact 2 touch 1 1 t0)   ; t0 = fail
(fact 3 derive 0)
(fact 4 next) (instance 0)
(fact 5 derive 0)
(fact 6 next) (instance 0)
(fact 7 derive 0)
(close) (instance 0)
(end)
