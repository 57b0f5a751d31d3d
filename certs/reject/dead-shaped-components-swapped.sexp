; The components of a pair are given the multisets of each other.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t0 t1)
(subject t2 "x")   ; t2 = <#0, I>
(trace t2)   ; t2 = <#0, I>
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s1 s2)
(given "x" s1)   ; s1 = [a]
(conclude s3)   ; s3 = [a]*[]
(shaped t2) (demand s3 0 s0 1)   ; t2 = <#0, I>, s3 = [a]*[], s0 = a
(end)
