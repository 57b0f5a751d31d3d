; An equation about x rewrites y.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v3 var 3)
(term v0 var 0)
(term t2 lam i v0)
(term t3 app v3 t2)
(term t4 match t3 a-b v0)   ; (y I)[<a,b>/x]
(term t5 fail)              ; fail
(subject t4 "x" "y")

(unsolvable)
(goal 0 t5) (fail)
(fact 1 split 0 2 3)
(fact 2 derive 0) (rewrite 1 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 0)
(end)
