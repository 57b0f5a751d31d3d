; A goal that returns cites itself with no progress.
(solvcert 2)
(pattern x var) (pattern xy pair x x) (pattern xy-z pair xy x) (pattern x-yz pair x xy)
(term t0 var 0)
(term t1 lam x t0)
(term t2 app t1 t1)
(subject t2 ) (trace t2) (unsolvable)
(goal 0 t1) (returns 0) (instance 0) (goal 1 t2) (call 0 l) (instance 0) (cases 0) (close) (instance 1)
(end)
