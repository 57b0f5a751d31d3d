; One lemma serves twice, on the way to fail.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(term t3 fail) (term t4 app t2 t3) (term t5 app t2 t4)
(subject t5)   ; I I (I I fail)
(trace t3 l lemma beta u u beta l 0 u beta)   ; t3 = fail
(unsolvable)
(goal 0 t3) (fail)   ; t3 = fail
(close) (instance 0)
(end)
