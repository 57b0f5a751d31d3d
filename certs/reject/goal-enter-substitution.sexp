; A goal enters the argument of a matching on a variable, which is lazy.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 match t1 x t2)     ; I[x/fail]
(subject t3)

(unsolvable)
(goal 0 t3) (enter 0 r) (fail)
(close) (instance 0)
(end)
