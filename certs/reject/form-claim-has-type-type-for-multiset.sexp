; The environment gives a variable a type, and no multiset.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(has-type)
(type s0 atom "a")
(given "x" s0)   ; s0 = a
(conclude s0)   ; s0 = a
(ax s0)   ; s0 = a
(end)
