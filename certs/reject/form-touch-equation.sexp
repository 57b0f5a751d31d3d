; The second side is an equation.
(solvcert 2)
(term t0 var 2) (term t1 app t0 t0) (pattern p0 var "a") (pattern p1 var "b")
(pattern p2 pair p0 p1) (term t2 var 0) (term t3 match t1 p2 t2) (term t4 fail)
(subject t3 "x")   ; (x x)[<a,b>/x]
(trace t3)
(unsolvable)
(goal 0 t4) (fail)   ; t4 = fail
(fact 1 split 0 1 2)
(fact 2 touch 0 1 t4)   ; t4 = fail
(close) (instance 0)
(end)
