; Only the first side has another λ pattern than the common term.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 pair p1 p2)
(pattern p4 pair p0 p3) (pattern p5 var "i") (pattern p6 pair p0 p1) (pattern p7 pair p6 p2)
(term t0 var 2) (term t1 lam p4 t0) (term t2 var 0) (term t3 lam p5 t2) (term t4 pair t3 t3)
(term t5 pair t4 t4) (term t6 app t1 t5) (term t7 lam p7 t0) (term t8 app t7 t5)
(term t9 match t6 p6 t8) (term t10 fail)
(subject t9)   ; t9 = ((\<a,<b,c>>.c) <<I, I>, <I, I>>)[<a,b>/(\<<a,b>,c>.c) <<I, I>, <I, I>>]
(trace t9)   ; t9 = ((\<a,<b,c>>.c) <<I, I>, <I, I>>)[<a,b>/(\<<a,b>,c>.c) <<I, I>, <I, I>>]
(unsolvable)
(goal 0 t10) (fail)   ; t10 = fail
(fact 1 derive 0) (enter 0 l)
(fact 2 touch 0 1 t6)   ; t6 = (\<a,<b,c>>.c) <<I, I>, <I, I>>
(fact 3 derive 2) (follow 0) (trace t10 r dB match_s match_s subs u match_f)   ; t10 = fail
(close) (instance 0)
(end)
