; The judgement balances, unless the domain of an arrow is weighed wrongly.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0)
(conclude s2)   ; s2 = [a]->a
(end)
