; A lemma about a free variable is cited under a binder, and the bound one is numbered after it.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (pattern p2 var "i") (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t4 t0) (term t6 app t4 t3) (term t7 pair t5 t6) (term t8 lam p1 t7)
(term t9 app t8 t4) (term t10 app t9 t4) (term t11 app t2 t10) (term t12 app t11 t6)
(term t13 pair t0 t3) (term t14 lam p1 t13) (term t15 app t14 t4) (term t16 app t15 t4)
(term t17 app t2 t16) (term t18 app t17 t3)
(subject t12 "x")   ; K ((\y.<I x, I y>) I I) (I x)
(trace t18 r lemma beta u u l r l l l l 0 u r beta u u u u u u)   ; t18 = K ((\y.<x, y>) I I) x
(unsolvable)
(goal 0 t18 any) (dB 0 l) (subs 0) (dB 1) (subs 0) (dB 0 l) (subs 0) (app_f 1) (fail)   ; t18 = K ((\y.<x, y>) I I) x
(close) (instance 0 t3)   ; t3 = x
(end)
