; An equation is reduced, and then used from right to left and back.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v2 var 2)
(term v0 var 0)
(term t2 lam i v0)
(term t3 app v2 t2)
(term t4 app t2 v0)
(term t5 match t3 a-b t4)   ; (x I)[<a,b>/I x]
(term t6 fail)              ; fail
(subject t5 "x")

(unsolvable)
(goal 0 t6) (fail)
(fact 1 split 0 1 2)
(fact 2 derive 1) (dB 0 l) (subs 0)
(fact 3 derive 0) (rewrite 2 l 0 l l) (rewrite 1 r 0) (rewrite 1 l 0) (app_f 1) (enter 0)
(close) (instance 0)
(end)
