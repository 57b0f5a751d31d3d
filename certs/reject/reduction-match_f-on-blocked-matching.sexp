; match_f is used where the pattern meets a variable under a matching on a λ.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern y var "y")
(term v0 var 0)
(term t1 lam i v0)
(term v1 var 1)
(term t3 match v1 y t1)
(term t4 match t1 a-b t3)   ; I[<a,b>/x[y/I]]
(subject t4 "x")

(unsolvable)
(goal 0 t4 any) (match_f 0) (fail)
(close) (instance 0 v0)
(end)
