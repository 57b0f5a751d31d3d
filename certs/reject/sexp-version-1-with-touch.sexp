; A file of version 1 has a Touch.
(solvcert 1)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 match t1 p3 t2)
(subject t3)   ; t3 = I[<a,b>/fail]
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(fact 1 touch 0 0 t2)   ; t2 = fail
(fact 2 derive 1) (rem_f 0)
(close) (instance 0)
(end)
