; The evidence is for the reduct, which has lost a free variable that still gets a binding.
(solvcert 2)
(pattern p0 var "x") (pattern p1 var "y") (term t0 var 1) (term t1 lam p1 t0)
(term t2 lam p0 t1) (term t3 fail) (term t4 pair t3 t3) (term t5 app t2 t4)
(term t6 var 0) (term t7 app t5 t6) (pattern p2 var "i") (term t8 lam p2 t6)
(term t9 match t4 p0 t8)
(subject t7 "x")   ; K <fail, fail> x
(trace t4 l beta u beta)   ; t4 = <fail, fail>
(solvable) (type none multiset) (type o product none none)
(typing) (pair o) (many none) (many none)
(binding t8) (many none)   ; t8 = I
(context t9) (subs 0)   ; t9 = <fail, fail>[x/I]
(end)
