; The term differs from the cited goal in the right half of a pattern alone.
(solvcert 1)
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern i var "i")
(pattern c var "c")
(pattern b-c pair b c)
(pattern a-b-c pair a b-c)
(term v0 var 0)
(term t1 lam i v0)
(term t2 lam a-b t1)
(term t3 pair t1 t1)
(term t4 app t2 t3)         ; (\<a,b>.I) <I, I>
(term t5 lam a-b-c t1)
(term t6 app t5 t3)         ; (\<a,<b,c>>.I) <I, I>
(subject t4)

(unsolvable)
(goal 0 t4) (instance 1)
(goal 1 t6) (dB 0) (match_s 0) (match_f 0) (fail)
(close) (instance 0)
(end)
