; Under a binder, the x that a lemma gives is taken for the bound y.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (pattern p2 var "i") (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t4 t0) (term t6 lam p1 t5) (term t7 fail) (term t8 app t6 t7)
(term t9 app t2 t8) (term t10 app t4 t3) (term t11 app t9 t10) (term t12 lam p1 t3)
(term t13 app t12 t7) (term t14 app t2 t13) (term t15 app t14 t3)
(subject t11 "x")   ; K ((\y.I x) fail) (I x)
(trace t15 r lemma beta u u l r l l 0 u u u u)   ; t15 = K ((\y.y) fail) x
(unsolvable)
(goal 0 t15 any) (dB 0 l) (subs 0) (dB 1) (subs 0) (dB 0) (subs 0) (fail)   ; t15 = K ((\y.y) fail) x
(close) (instance 0 t3)   ; t3 = x
(end)
