; A goal enters a right component, which is lazy.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 fail)
(term t3 pair t1 t2)        ; <I, fail>
(subject t3)

(unsolvable)
(goal 0 t3) (enter 0 r) (fail)
(close) (instance 0)
(end)
