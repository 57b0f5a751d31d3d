(solvcert 1)
(pattern p0 var "x")
(pattern p1 var "y")
(pattern p2 var "z")
(pattern p3 pair p1 p2)
(pattern p4 var "y'")
(pattern p5 var "z'")
(pattern p6 pair p4 p5)
(pattern p7 var "i")
(term t0 var 0)
(term t1 lam p7 t0)
(term t2 var 2)
(term t3 match t1 p3 t2)
(term t4 var 0)
(term t5 app t4 t1)
(term t6 match t3 p6 t5)
(term t7 lam p0 t6)
(term t8 fail)

; \x.(\i.i)[<y,z>/x][<y',z'>/x (\i.i)]
(subject t7)

(unsolvable)

; fail
(goal 0 t8)
 (fail)

(fact 1 derive 0)
 (enter 0 l)

(fact 2 split 1 1 2)

(fact 3 derive 1)
 (rewrite 2 l 0 r)
 (match_s 1)
 (subs 0)
 (subs 0)

(fact 4 split 3 3 4)

(fact 5 derive 1)
 (rewrite 4 l 0 r l)
 (app_f 1)
 (enter 0)

(close)
 (instance 0)

(end)
