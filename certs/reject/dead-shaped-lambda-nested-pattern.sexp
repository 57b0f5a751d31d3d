; The typing goes through a nested pattern of a λ.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "c")
(pattern p4 pair p2 p3)
(term t0 var 1) (term t1 lam p4 t0)
(subject t1)   ; t1 = \<<a,b>,c>.b
(trace t1)   ; t1 = \<<a,b>,c>.b
(lacks-type)
(type s0 multiset) (type s1 atom "a") (type s2 multiset s1) (type s3 product s0 s2)
(type s4 multiset s3) (type s5 product s4 s0) (type s6 multiset s5) (type s7 arrow s6 s1)
(conclude s7)   ; s7 = [[[]*[a]]*[]]->a
(shaped t1) (demand s7)   ; t1 = \<<a,b>,c>.b, s7 = [[[]*[a]]*[]]->a
(end)
