; Even fail has the empty multiset.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(has-type)
(type s0 multiset)
(conclude s0)   ; s0 = []
(many s0)   ; s0 = []
(end)
