; The replacement uses a bound variable and the last free one.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v2 var 2)
(term v0 var 0)
(term v3 var 3)
(term t3 app v0 v3)
(term t4 lam y t3)
(term t5 app v2 t4)
(term t6 lam i v0)
(term t7 app t5 t6)
(term t8 fail)              ; fail
(term t9 app t8 v0)         ; fail #0
(term t10 lam y t9)
(term t11 app v0 t10)
(term t12 match t7 a-b t11) ; (x (\y.y x) I)[<a,b>/x (\y.fail y)]
(term v1 var 1)
(term t14 app v0 v1)        ; #0 #1
(subject t12 "x")

(unsolvable)
(goal 0 t9 any) (la_f 0) (fail)
(goal 1 t8) (fail)
(fact 1 derive 0) (raise t14 0 r r l) (instance 0 v0)
(fact 2 split 1 1 2)
(fact 3 derive 0) (rewrite 2 l 0 l l) (app_f 1) (lem_f 1)
(close) (instance 1)
(end)
