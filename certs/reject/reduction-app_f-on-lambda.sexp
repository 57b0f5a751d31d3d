; app_f is used where a λ is applied to a pair.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 app t1 t2)         ; I <I, I>
(subject t3)

(unsolvable)
(goal 0 t3) (app_f 0) (fail)
(close) (instance 0)
(end)
