; match_s gives the second component to the first pattern.
(solvcert 1)
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t1 t2)
(term t4 match v0 a-b t3)   ; a[<a,b>/<I, fail>]
(subject t4)

(unsolvable)
(goal 0 t4) (match_s 0) (subs 0 l) (subs 1) (fail)
(close) (instance 0)
(end)
