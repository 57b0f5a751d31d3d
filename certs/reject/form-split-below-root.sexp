; A split is made on an obligation that is not a matching at its root.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)              ; fail
(term t3 match t1 a-b t2)
(term t4 lam x t3)          ; \x.I[<a,b>/fail]
(subject t4)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 split 0 0 1)
(fact 2 derive 0) (enter 0 l r)
(close) (instance 0)
(end)
