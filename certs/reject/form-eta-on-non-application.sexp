; Eta is used on a λ whose body is not an application.
(solvcert 1)
(pattern x var "x")
(term t0 fail)
(term t1 lam x t0)          ; \x.fail
(subject t1)

(unsolvable)
(goal 0 t1) (eta 0) (fail)
(close) (instance 0)
(end)
