; The environment types a variable that the subject lacks.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 multiset s3)
(given "x" s1)   ; s1 = [a]
(given "u" s4)   ; s4 = [o]
(conclude s0)   ; s0 = a
(end)
