; A goal enters a left component, which is lazy.
(solvcert 1)
(pattern i var "i")
(term t0 fail)
(term v0 var 0)
(term t2 lam i v0)
(term t3 pair t0 t2)        ; <fail, I>
(subject t3)

(unsolvable)
(goal 0 t3) (enter 0 l) (fail)
(close) (instance 0)
(end)
