; dB lets the matching around the λ capture the argument.
(solvcert 1)
(pattern w var "w")
(pattern a var "a")
(term v0 var 0)
(term t1 lam w v0)
(term t2 fail)
(term t3 match t1 a t2)
(term t4 app t3 v0)         ; (\w.w)[a/fail] x
(subject t4 "x")

(unsolvable)
(goal 0 t4 any) (dB 0) (subs 0 l) (subs 1) (fail)
(close) (instance 0 v0)
(end)
