; All six cases of Differ, with no variable before them.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (pattern p1 var "a")
(pattern p2 var "b") (pattern p3 pair p1 p2) (term t2 fail) (term t3 app t2 t1)
(term t4 match t1 p3 t3) (term t5 app t3 t0) (term t6 var 1) (term t7 pair t0 t6)
(pattern p4 var "z") (term t8 app t6 t0) (term t9 lam p4 t8)
(subject t4)   ; I[<a,b>/fail I]
(trace t4)
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t5 any) (enter 0 l l) (fail)   ; t5 = fail I m
(fact 1 differ 0 0 t2)   ; t2 = fail
(fact 2 derive 1) (enter 0 r r l)
(fact 3 next) (instance 0)
(fact 4 derive 3) (enter 0 r l)
(fact 5 next) (instance 0)
(fact 6 next) (instance 1 t0)   ; t0 = a
(fact 7 derive 6) (enter 0 r l)
(fact 8 next) (instance 0)
(fact 9 next) (instance 1 t7)   ; t7 = <a, b>
(close) (instance 1 t9)   ; t9 = \z.a z
(end)
