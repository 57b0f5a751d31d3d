; rem_f is used where the pattern meets a pair of fails.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t2 t2)
(term t4 match t1 a-b t3)   ; I[<a,b>/<fail, fail>]
(subject t4)

(unsolvable)
(goal 0 t4) (rem_f 0) (fail)
(close) (instance 0)
(end)
