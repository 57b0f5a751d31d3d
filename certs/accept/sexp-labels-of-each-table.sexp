; A pattern, a term and a specification have one label.
(solvcert 3)
(pattern x var) (term x fail) (subject x) (trace x)
(unsolvable) (spec x never) (lemma 0 x x) (fail)
(end)
