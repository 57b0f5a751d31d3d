; The variable that enter frees is taken for the free x.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v2 var 2)
(term v0 var 0)
(term t2 lam i v0)
(term t3 app v2 t2)
(term v1 var 1)
(term t5 match t3 a-b v1)
(term t6 lam y t5)          ; \y.(y I)[<a,b>/x]
(term t7 fail)              ; fail
(subject t6 "x")

(unsolvable)
(goal 0 t7) (fail)
(fact 1 derive 0) (enter 0 l)
(fact 2 split 1 2 3)
(fact 3 derive 1) (rewrite 2 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 0)
(end)
