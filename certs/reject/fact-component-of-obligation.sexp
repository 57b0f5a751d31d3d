; Components are taken of an obligation that is a pair of pairs.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 fail)              ; fail
(term t4 pair t3 t1)
(term t5 pair t2 t4)
(term t6 match t1 a-b t5)   ; I[<a,b>/<<I, I>, <fail, I>>]
(subject t6)

(unsolvable)
(goal 0 t3) (fail)
(fact 1 derive 0) (enter 0 r)
(fact 2 component 1 l)
(fact 3 derive 0) (rewrite 2 l 0 l) (lem_f 1)
(close) (instance 0)
(end)
