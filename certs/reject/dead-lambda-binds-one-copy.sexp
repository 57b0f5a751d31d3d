; A λ is taken to bind one copy of a type that its multiset has twice.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a") (type s1 multiset s0 s0) (type s2 multiset s0) (type s3 product s2 s2)
(type s4 arrow s1 s3)
(conclude s4)   ; s4 = [a,a]->[a]*[a]
(free) (demand s4)   ; s4 = [a,a]->[a]*[a]
(end)
