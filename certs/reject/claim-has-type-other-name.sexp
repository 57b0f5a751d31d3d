; The environment names another variable than the subject has.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(has-type)
(type s0 atom "a") (type s1 multiset s0)
(given "y" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(ax s0)   ; s0 = a
(end)
