; Eta is used on \y.y y, where y is free in the function.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(pattern z var "z")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam y t1)
(term t3 lam i v0)
(term t4 app t2 t3)
(term t5 fail)
(term t6 match t4 z t5)     ; ((\y.y y) I)[z/fail]
(subject t6)

(unsolvable)
(goal 0 t6) (eta 0 l l) (subs 2) (la_f 0) (fail)
(close) (instance 0)
(end)
