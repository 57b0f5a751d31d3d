; A split is made on a matching whose pattern is a variable.
(solvcert 1)
(pattern i var "i")
(pattern y var "y")
(term v1 var 1)
(term v0 var 0)
(term t2 lam i v0)
(term t3 app v1 t2)
(term t4 match t3 y v0)     ; (x I)[y/x]
(term t5 fail)              ; fail
(subject t4 "x")

(unsolvable)
(goal 0 t5) (fail)
(fact 1 split 0 1 2)
(fact 2 derive 0) (rewrite 1 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 0)
(end)
