; match_f is used where the pattern meets a pair.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 match t1 a-b t2)   ; I[<a,b>/<I, I>]
(subject t3)

(unsolvable)
(goal 0 t3) (match_f 0) (fail)
(close) (instance 0)
(end)
