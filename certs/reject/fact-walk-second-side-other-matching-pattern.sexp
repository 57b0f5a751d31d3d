; Only the second side has another matching pattern than the common term.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 var "c")
(pattern p4 pair p2 p3) (pattern p5 pair p1 p4) (pattern p6 pair p1 p2) (pattern p7 pair p6 p3)
(term t0 var 2) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 pair t3 t3)
(term t5 match t0 p5 t4) (term t6 match t0 p7 t4) (term t7 match t5 p6 t6) (term t8 fail)
(subject t7)   ; t7 = (c[<a,<b,c>>/<<I, I>, <I, I>>])[<a,b>/c[<<a,b>,c>/<<I, I>, <I, I>>]]
(trace t7)   ; t7 = (c[<a,<b,c>>/<<I, I>, <I, I>>])[<a,b>/c[<<a,b>,c>/<<I, I>, <I, I>>]]
(unsolvable)
(goal 0 t8) (fail)   ; t8 = fail
(fact 1 derive 0) (enter 0 l)
(fact 2 differ 0 1 t6)   ; t6 = c[<<a,b>,c>/<<I, I>, <I, I>>]
(fact 3 derive 2) (follow 0) (trace t8 r match_s match_s subs u match_f)   ; t8 = fail
(close) (instance 0)
(end)
