; Eta is used on a term that is not a λ.
(solvcert 1)
(term t0 fail)              ; fail
(subject t0)

(unsolvable)
(goal 0 t0) (eta 0) (fail)
(close) (instance 0)
(end)
