; Problems that the claim does not need may be of any kind.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(shaped t0) (demand s0)   ; t0 = fail, s0 = a
(end)
