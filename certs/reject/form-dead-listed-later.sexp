; A problem rests on one that is listed after it.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s2 s0)
(conclude s3)   ; s3 = [o]*[]
(shaped t2) (demand s3)   ; t2 = <I, I>, s3 = [o]*[]
(shaped t1) (demand s1)   ; t1 = I, s1 = o
(end)
