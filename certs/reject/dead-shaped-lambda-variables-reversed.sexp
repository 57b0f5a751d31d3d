; The variables of the pattern of a λ are numbered from the right.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 var 0) (term t1 lam p2 t0)
(subject t1)   ; t1 = \<a,b>.a
(trace t1)   ; t1 = \<a,b>.a
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s1 s2)
(type s4 multiset s3) (type s5 arrow s4 s0)
(conclude s5)   ; s5 = [[a]*[]]->a
(shaped t1) (demand s5)   ; t1 = \<a,b>.a, s5 = [[a]*[]]->a
(end)
