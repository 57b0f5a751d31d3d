(solvcert 1)
(term t0 fail)

; fail
(subject t0)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(close)
 (instance 0)

(end)
