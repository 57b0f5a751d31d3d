; A split uses new names, but not the next two.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)              ; fail
(term t3 match t1 a-b t2)   ; I[<a,b>/fail]
(subject t3)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 split 0 1 2)
(fact 2 derive 0) (rem_f 0)
(close) (instance 0)
(end)
