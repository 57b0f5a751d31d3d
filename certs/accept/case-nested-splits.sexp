; A split in a case has its cases first, and in them the facts of the outer case can be cited.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "j") (pattern p2 var "k") (pattern p3 var "a")
(pattern p4 var "b") (pattern p5 pair p3 p4) (pattern p6 var "w")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 var 1) (term t4 lam p1 t3)
(term t5 lam p2 t4) (term t6 match t2 p5 t5) (term t7 app t1 t1) (term t8 lam p6 t7)
(term t9 pair t5 t5) (term t10 pair t0 t0) (term t11 match t10 p5 t8) (term t12 app t5 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t6 0) (instance 0)   ; t6 = I[<a,b>/K]
(fact 2 derive 0) (raise t8 0) (instance 0)   ; t8 = delta
(fact 3 touch 1 2 t0)   ; t0 = fail
(fact 4 derive 0)
(fact 5 next) (instance 0)
(fact 6 derive 0)
(fact 7 next) (instance 0)
(fact 8 also)
(fact 9 touch 7 1 t0)   ; t0 = fail
(fact 10 derive 0)
(fact 11 next) (instance 0)
(fact 12 derive 11) (follow 0) (trace t9)   ; t9 = <\a.\b.a, \a.\b.a>
(fact 13 derive 8) (follow 0) (trace t11)   ; t11 = <fail, fail>[<a,b>/\a.a a]
(fact 14 split 7 8 9)
(fact 15 derive 0)
(fact 16 next) (instance 0)
(fact 17 derive 0)
(fact 18 next) (instance 0)
(fact 19 derive 0)
(fact 20 next) (instance 0)
(fact 21 derive 20) (follow 0) (trace t12)   ; t12 = (\a.\b.a) #0
(fact 22 split 1 4 5)
(fact 23 derive 2)
(fact 24 derive 0)
(close) (instance 0)
(end)
