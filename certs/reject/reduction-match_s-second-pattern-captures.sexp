; match_s lets the second pattern capture in the first component.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(pattern x-y pair x y)
(term v0 var 0)
(term t1 fail)
(term t2 pair v0 t1)
(term t3 match v0 x-y t2)   ; x[<x,y>/<y, fail>]
(subject t3 "y")

(unsolvable)
(goal 0 t3 any) (match_s 0) (subs 0 l) (subs 1) (fail)
(close) (instance 0 v0)
(end)
