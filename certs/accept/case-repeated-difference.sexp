; One difference, of two equal terms, stands twice and has its cases twice.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 match t2 p3 t3)
(term t5 pair t0 t0) (term t6 match t5 p3 t5)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t4 0) (instance 0)   ; t4 = I[<a,b>/<I, I>]
(fact 2 derive 0) (raise t3 0) (instance 0)   ; t3 = <I, I>
(fact 3 touch 1 2 t5)   ; t5 = <fail, fail>
(fact 4 derive 3) (follow 0) (trace t6)   ; t6 = <fail, fail>[<a,b>/<fail, fail>]
(fact 5 split 1 0 1)
(fact 6 derive 0)
(fact 7 next) (instance 0)
(fact 8 derive 0)
(fact 9 next) (instance 0)
(fact 10 derive 0)
(fact 11 next) (instance 0)
(fact 12 derive 0)
(fact 13 next) (instance 0)
(fact 14 derive 0)
(fact 15 next) (instance 0)
(fact 16 derive 0)
(fact 17 next) (instance 0)
(fact 18 derive 0)
(close) (instance 0)
(end)
