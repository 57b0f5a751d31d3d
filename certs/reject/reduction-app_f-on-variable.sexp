; app_f is used where a variable is applied, under a matching on a pair.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(term v1 var 1)
(term v0 var 0)
(term t2 lam i v0)
(term t3 pair t2 t2)
(term t4 match v1 y t3)
(term t5 app t4 t2)         ; x[y/<I, I>] I
(subject t5 "x")

(unsolvable)
(goal 0 t5 any) (app_f 0) (fail)
(close) (instance 0 v0)
(end)
