; The subject is an inhabitant of a multiset.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t1 beta)   ; t1 = I
(inhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0) (type s3 multiset s2)
(conclude s3)   ; s3 = [[a]->a]
(many s3) (abs s2) (ax s0)   ; s3 = [[a]->a], s2 = [a]->a, s0 = a
(end)
