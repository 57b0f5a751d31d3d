; dB moves an open argument under a matching that binds three variables.
(solvcert 1)
(term t0 fail) (pattern p0 var "x") (term t1 var 0) (term t2 var 1)
(term t3 app t1 t2) (term t4 var 2) (term t5 app t3 t4) (term t6 var 3)
(term t7 app t5 t6) (term t8 lam p0 t7) (pattern p1 var "a") (pattern p2 var "b")
(pattern p3 var "c") (pattern p4 pair p2 p3) (pattern p5 pair p1 p4) (term t9 match t8 p5 t1)
(term t10 pair t2 t4) (term t11 app t9 t10) (term t12 app t0 t11) (term t13 var 4)
(term t14 var 5) (term t15 pair t13 t14) (term t16 match t7 p0 t15) (term t17 match t16 p5 t1)
(term t18 app t0 t17)
(subject t12 "s" "t" "u")   ; fail (((\x.x a b c)[<a,<b,c>>/s]) <t, u>)
(unsolvable)
(goal 0 t12 any any any)   ; t12 = fail (((\x.x a b c)[<a,<b,c>>/s]) <t, u>)
(dB 0 r)
(instance 1 t1 t2 t4)   ; t1 = s, t2 = t, t4 = u
(goal 1 t18 any any any)   ; t18 = fail (((x a b c)[x/<t, u>])[<a,<b,c>>/s])
(enter 0 l) (fail)
(close) (instance 0 t1 t2 t4)   ; t1 = s, t2 = t, t4 = u
(end)
