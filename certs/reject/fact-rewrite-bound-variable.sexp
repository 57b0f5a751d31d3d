; An equation about x rewrites a bound variable with the same index.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 app v0 t1)
(term t3 lam y t2)
(term t4 app t3 t1)
(term t5 match t4 a-b v0)   ; ((\y.y I) I)[<a,b>/x]
(term t6 fail)              ; fail
(subject t5 "x")

(unsolvable)
(goal 0 t6) (fail)
(fact 1 split 0 1 2)
(fact 2 derive 0) (rewrite 1 l 0 l l l l) (app_f 1) (enter 0)
(close) (instance 0)
(end)
