; The obligation <I, fail> is used as the equation I = fail.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)              ; fail
(term t3 pair t1 t2)
(term t4 match t1 a-b t3)   ; I[<a,b>/<I, fail>]
(subject t4)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 derive 0) (enter 0 r)
(fact 2 derive 0) (rewrite 1 l 0 l) (lem_f 1)
(close) (instance 0)
(end)
