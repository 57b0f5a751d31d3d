; Beta is dB and then subs at the same position, so it substitutes for the outer matching.
(solvcert 2)
(pattern p0 var "y") (pattern p1 var "i") (pattern p2 var "z")
(term t0 var 0) (term t1 var 1) (term t2 app t0 t1) (term t3 lam p0 t2) (term t4 lam p1 t0)
(term t5 match t3 p2 t4) (term t6 fail) (term t7 app t5 t6) (term t8 app t0 t4)
(term t9 match t8 p0 t6)
(subject t7)   ; t7 = (\y.y z)[z/I] fail
(trace t9 beta)   ; t9 = (y I)[y/fail]
(unsolvable)
(goal 0 t6) (fail)   ; t6 = fail
(fact 1 derive 0) (follow 0) (trace t6 subs la_f)   ; t6 = fail
(close) (instance 0)
(end)
