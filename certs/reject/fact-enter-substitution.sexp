; An obligation enters the argument of a matching on a variable, which is lazy.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)              ; fail
(term t3 match t1 x t2)     ; I[x/fail]
(subject t3)

(unsolvable)
(goal 0 t2) (fail)
(fact 1 derive 0) (enter 0 r)
(close) (instance 0)
(end)
