; Only the first side has another variable than the common term.
(solvcert 2)
(pattern p0 var "y") (pattern p1 var "x") (pattern p2 var "i") (pattern p3 var "a")
(pattern p4 var "b") (pattern p5 pair p3 p4)
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t2 t4) (term t6 pair t4 t4) (term t7 app t5 t6) (term t8 lam p1 t4) (term t9 app t8 t4)
(term t10 app t9 t6) (term t11 match t7 p5 t10) (term t12 fail)
(subject t11)   ; t11 = ((\x y.x) I <I, I>)[<a,b>/(\x y.y) I <I, I>]
(trace t11)   ; t11 = ((\x y.x) I <I, I>)[<a,b>/(\x y.y) I <I, I>]
(unsolvable)
(goal 0 t12) (fail)   ; t12 = fail
(fact 1 derive 0) (enter 0 l)
(fact 2 touch 0 1 t7)   ; t7 = (\x y.x) I <I, I>
(fact 3 derive 2) (follow 0) (trace t12 r l dB u beta u match_f)   ; t12 = fail
(close) (instance 0)
(end)
