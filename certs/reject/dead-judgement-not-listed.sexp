; The problem of the judgement is not listed.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(end)
