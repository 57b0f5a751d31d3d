; A goal rewrites with an equation about x, and is then used for y.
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
(term t5 app v0 t2)         ; #0 I
(term v1 var 1)
(subject t4 "x" "y")

(unsolvable)
(goal 0 t5 any) (rewrite 1 l 0 l) (app_f 1) (fail)
(fact 1 split 0 2 3)
(fact 2 derive 0) (enter 0 l)
(close) (instance 0 v1)
(end)
