; fail is raised to I inside an equation, which makes the two equal.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)              ; fail
(term t3 pair t2 t1)
(term t4 match t1 a-b t3)   ; I[<a,b>/<fail, I>]
(subject t4)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 split 0 0 1)
(fact 2 component 1 l)
(fact 3 derive 2) (raise t1 0 l) (instance 0)
(fact 4 derive 0) (rewrite 3 l 0 l) (rewrite 2 r 0) (lem_f 1)
(close) (instance 0)
(end)
