; The term differs from the cited goal in a pattern alone.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 match t1 x t2)     ; I[x/fail]
(term t4 match t1 a-b t2)   ; I[<a,b>/fail]
(subject t3)

(unsolvable)
(goal 0 t3) (instance 1)
(goal 1 t4) (rem_f 0) (fail)
(close) (instance 0)
(end)
