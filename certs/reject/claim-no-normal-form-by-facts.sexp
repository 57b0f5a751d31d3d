; Facts show that a normal form is unsolvable.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 2) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 match t3 p3 t1)
(term t5 pair t4 t4) (term t6 fail)
(subject t5 "x")   ; t5 = <(#0 I)[<a,b>/#0], (#0 I)[<a,b>/#0]>
(trace t4)   ; t4 = (#0 I)[<a,b>/#0]
(not-normal-form)
(goals) (goal 0 t6) (fail)   ; t6 = fail
(fact 1 split 0 1 2)
(fact 2 derive 0) (rewrite 1 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 0)
(end)
