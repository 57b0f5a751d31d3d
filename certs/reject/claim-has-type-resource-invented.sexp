; An axiom has a type that the environment lacks.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(has-type)
(type s0 multiset) (type s1 atom "a")
(given "x" s0)   ; s0 = []
(conclude s1)   ; s1 = a
(ax s1)   ; s1 = a
(end)
