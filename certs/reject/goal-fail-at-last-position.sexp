; The subterm at the last position is fail, but the whole term is not.
(solvcert 1)
(pattern i var "i")
(term t0 fail)
(term v0 var 0)
(term t2 lam i v0)
(term t3 app t0 t2)
(term t4 pair t3 t2)        ; <fail I, I>
(subject t4)

(unsolvable)
(goal 0 t4) (la_f 0 l) (fail)
(close) (instance 0)
(end)
