; The untypability of a problem has a fact.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(lacks-type)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(no-typing t0) (goals) (goal 0 t0) (fail) (fact 1 derive 0) (close) (instance 0)   ; t0 = fail
(end)
