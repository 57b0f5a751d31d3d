; A lemma with no step is cited at the root, and taken for progress.
(solvcert 2)
(pattern x var) (pattern xy pair x x) (pattern xy-z pair xy x) (pattern x-yz pair x xy)
(term t0 var 0)
(term t1 lam x t0)
(subject t1 ) (trace t1) (unsolvable)
(goal 0 t1) (follow 0) (trace t1 lemma u 0) (instance 0) (close) (instance 0)
(end)
