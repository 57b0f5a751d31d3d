; An obligation enters a left component, which is lazy.
(solvcert 1)
(pattern i var "i")
(term t0 fail)              ; fail
(term v0 var 0)
(term t2 lam i v0)
(term t3 pair t0 t2)        ; <fail, I>
(subject t3)

(unsolvable)
(goal 0 t0) (fail)
(fact 1 derive 0) (enter 0 l)
(close) (instance 0)
(end)
