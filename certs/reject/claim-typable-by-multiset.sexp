; The empty multiset is taken for a type.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(typable)
(type s0 multiset)
(conclude s0)   ; s0 = []
(many s0)   ; s0 = []
(end)
