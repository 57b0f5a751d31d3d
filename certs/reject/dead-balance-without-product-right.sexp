; The judgement balances, unless the right of a product is weighed wrongly.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s1)
(given "x" s1)   ; s1 = [a]
(conclude s3)   ; s3 = []*[a]
(end)
