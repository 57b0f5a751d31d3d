; Where either side or both are fail there is no difference, so only the first case is left.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t0 t2) (term t4 app t3 t0)
(term t5 match t2 p3 t4) (term t6 pair t2 t0) (term t7 app t6 t0) (term t8 pair t0 t0)
(term t9 app t8 t0) (term t10 match t8 p3 t9)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t5 0) (instance 0)   ; t5 = I[<a,b>/<fail, I> fail]
(fact 2 derive 0) (raise t7 0) (instance 0)   ; t7 = <I, fail> fail
(fact 3 touch 1 2 t9)   ; t9 = <fail, fail> fail
(fact 4 derive 3) (follow 0) (trace t10)   ; t10 = <fail, fail>[<a,b>/<fail, fail> fail]
(fact 5 split 1 0 1)
(fact 6 derive 0)
(close) (instance 0)
(end)
