; subs puts a whole pair for the first variable of a pair pattern.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 app v0 t1)
(term t3 pair t1 t1)
(term t4 match t2 a-b t3)   ; (a I)[<a,b>/<I, I>]
(subject t4)

(unsolvable)
(goal 0 t4) (subs 0) (app_f 0) (fail)
(close) (instance 0)
(end)
