; A variable of the environment has U+2126.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(has-type)
(type s0 multiset) (type s1 atom "a") (type s2 multiset s1) (type s3 arrow s2 s1)
(given "xΩ" s0)   ; s0 = []
(conclude s3)   ; s3 = [a]->a
(abs s3) (ax s1)   ; s3 = [a]->a, s1 = a
(end)
