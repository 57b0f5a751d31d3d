; The environment names another variable than the subject has.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 multiset) (type s1 atom "a")
(given "y" s0)   ; s0 = []
(conclude s1)   ; s1 = a
(end)
