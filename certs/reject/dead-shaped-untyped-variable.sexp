; A free variable has no resource, which is taken to close a way.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t0 t1)
(subject t2 "x")   ; t2 = <#0, I>
(trace t2)   ; t2 = <#0, I>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0)
(given "x" s0)   ; s0 = []
(conclude s1)   ; s1 = o
(end)
