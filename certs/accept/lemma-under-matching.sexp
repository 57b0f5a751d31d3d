; The variables of a matching come after the greatest free index of the whole node, its argument too.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t1) (term t4 var 1)
(term t5 match t3 p3 t4) (term t6 app t0 t5) (term t7 var 2) (term t8 app t2 t7) (term t9 app t6 t8)
(term t10 app t9 t1) (term t11 match t1 p3 t4) (term t12 app t0 t11) (term t13 app t12 t7)
(term t14 app t13 t1)
(subject t10 "x" "y" "z")   ; t10 = fail (I a)[<a,b>/#1] (I #2) #0
(trace t14 l l r l lemma beta u u u u r 0 u u)   ; t14 = fail a[<a,b>/#1] #2 #0
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (follow 0) (trace t0 l l la_f u la_f u la_f)   ; t0 = fail
(close) (instance 0)
(end)
