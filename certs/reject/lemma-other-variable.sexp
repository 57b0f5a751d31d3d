; A lemma about x is used on y, which has the same index where it stands.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (term t3 var 0) (term t4 app t2 t3) (term t5 app t4 t0)
(term t6 lam p1 t5) (pattern p2 var "i") (term t7 lam p2 t3) (term t8 app t6 t7)
(term t9 app t2 t8) (term t10 app t4 t3) (term t11 app t9 t10) (term t12 lam p0 t11)
(term t13 fail) (term t14 app t12 t13)
(subject t14)   ; (\x.K ((\y.K y x) I) (K x x)) fail
(trace t13 l l r lemma l beta u beta u u l r l l 0 u u u u u u beta l beta u beta beta)   ; t13 = fail
(unsolvable)
(goal 0 t13) (fail)   ; t13 = fail
(close) (instance 0)
(end)
