; A problem rests on an untypable term that is listed after it.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t0 t2)
(subject t3)   ; t3 = <fail, I>
(trace t3)   ; t3 = <fail, I>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s2 s0)
(conclude s3)   ; s3 = [o]*[]
(shaped t3) (demand s3)   ; t3 = <fail, I>, s3 = [o]*[]
(no-typing t0) (goals) (goal 0 t0) (fail) (close) (instance 0)   ; t0 = fail
(end)
