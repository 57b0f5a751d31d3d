; An obligation enters an argument, which is lazy.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 lam x t1)
(term t3 fail)              ; fail
(term t4 app t2 t3)         ; (\x.I) fail
(subject t4)

(unsolvable)
(goal 0 t3) (fail)
(fact 1 derive 0) (enter 0 r)
(close) (instance 0)
(end)
