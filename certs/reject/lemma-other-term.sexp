; The lemma that I fail reduces to fail is used on another term.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (pattern p2 var "i") (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t2 t4) (term t6 fail) (term t7 app t4 t6) (term t8 app t5 t7)
(subject t8)   ; K I (I fail)
(trace t6 r lemma beta u u 0)   ; t6 = fail
(unsolvable)
(goal 0 t6) (fail)   ; t6 = fail
(close) (instance 0)
(end)
