; subs lets a λ capture the value.
(solvcert 1)
(pattern y var "y")
(pattern x var "x")
(term v1 var 1)
(term t1 lam y v1)
(term v0 var 0)
(term t3 match t1 x v0)
(term t4 fail)
(term t5 app t3 t4)         ; (\y.x)[x/z] fail
(subject t5 "z")

(unsolvable)
(goal 0 t5 any) (subs 0 l) (dB 1) (subs 0) (fail)
(close) (instance 0 v0)
(end)
