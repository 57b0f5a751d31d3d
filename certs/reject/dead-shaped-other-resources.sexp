; The listed Shaped problem has other resources.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t0) (demand s0 0 s0 2)   ; t0 = #0, s0 = a
(end)
