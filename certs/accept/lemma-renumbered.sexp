; Two closed terms number their bound variables alike, so one lemma serves under both.
(solvcert 2)
(pattern p0 var "a") (pattern p1 var "i") (term t0 var 0) (term t1 lam p1 t0)
(term t2 app t1 t0) (term t3 lam p0 t2) (pattern p2 var "b") (term t4 lam p2 t2)
(term t5 pair t3 t4) (term t6 app t5 t1) (term t7 pair t1 t1) (term t8 app t7 t1)
(subject t6)   ; <\a.I a, \b.I b> I
(trace t8 l l l lemma beta u u u r l 0 u u u)   ; t8 = <I, I> I
(unsolvable)
(goal 0 t8) (app_f 0) (fail)   ; t8 = <I, I> I
(close) (instance 0)
(end)
