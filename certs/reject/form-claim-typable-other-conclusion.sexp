; The steps derive another type than the judgement has.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(typable)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 arrow s1 s2)
(type s4 arrow s1 s0)
(conclude s3)   ; s3 = [a]->b
(abs s4) (ax s0)   ; s4 = [a]->a, s0 = a
(end)
