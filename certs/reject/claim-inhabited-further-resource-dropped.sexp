; A variable that the inhabitant lacks has a type.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(inhabited)
(type s0 atom "b") (type s1 multiset s0) (type s2 atom "a") (type s3 multiset s2)
(type s4 arrow s3 s2)
(given "x" s1)   ; s1 = [b]
(conclude s4)   ; s4 = [a]->a
(abs s4) (ax s2)   ; s4 = [a]->a, s2 = a
(end)
