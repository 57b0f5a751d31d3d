; lem_f is used where fail is an argument of the list, not its body.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 match t1 x t2)
(term t4 match t3 y t2)     ; I[x/fail][y/fail]
(subject t4)

(unsolvable)
(goal 0 t4) (lem_f 0) (fail)
(close) (instance 0)
(end)
