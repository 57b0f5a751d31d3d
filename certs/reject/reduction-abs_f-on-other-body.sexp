; abs_f is used where the body only holds fail.
(solvcert 1)
(pattern x var "x")
(term v0 var 0)
(term t1 fail)
(term t2 app v0 t1)
(term t3 lam x t2)          ; \x.x fail
(subject t3)

(unsolvable)
(goal 0 t3) (abs_f 0) (fail)
(close) (instance 0)
(end)
