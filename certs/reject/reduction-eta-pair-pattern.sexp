; Eta is used on \<a,b>.I a, whose pattern is a pair.
(solvcert 1)
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app t1 v0)
(term t3 lam a-b t2)
(term t4 pair t1 t1)
(term t5 app t3 t4)
(term t6 app t5 t1)         ; (\<a,b>.I a) <I, I> I
(subject t6)

(unsolvable)
(goal 0 t6) (eta 0 l l) (dB 1) (subs 0) (app_f 1) (fail)
(close) (instance 0)
(end)
