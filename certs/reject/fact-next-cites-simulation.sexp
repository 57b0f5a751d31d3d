; A case is closed by a goal that simulates.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t1 p3 t2) (term t4 fail)
(term t5 pair t0 t0)
(subject t3)   ; t3 = I[<a,b>/<I, I>]
(trace t3)   ; t3 = I[<a,b>/<I, I>]
(unsolvable)
(goal 0 t4) (fail)   ; t4 = fail
(goal 1 t5 any) (simulates) (parts)   ; t5 = <#0, #0>
(fact 1 touch 0 0 t4)   ; t4 = fail
(fact 2 derive 1) (rem_f 0)
(fact 3 next) (instance 0)
(fact 4 derive 0) (enter 0 r)
(fact 5 next) (instance 1 t1)   ; t1 = I
(fact 6 also)
(fact 7 derive 6) (follow 0) (trace t4 match_f)   ; t4 = fail
(fact 8 next) (instance 0)
(fact 9 derive 8) (app_f 0)
(close) (instance 0)
(end)
