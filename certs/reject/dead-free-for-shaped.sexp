; A Shaped problem is listed where the judgement needs a Free one.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(shaped t0) (demand s1)   ; t0 = fail, s1 = o
(end)
