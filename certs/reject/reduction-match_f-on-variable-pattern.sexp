; match_f is used where a variable, not a pair pattern, meets a λ.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 match v0 x t1)     ; x[x/I]
(subject t2)

(unsolvable)
(goal 0 t2) (match_f 0) (fail)
(close) (instance 0)
(end)
