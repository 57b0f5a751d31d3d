; An arrow of the table that ends in another type gives no way.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t1)
(subject t2 "x")   ; t2 = #0 I
(trace t2)   ; t2 = #0 I
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 arrow s0 s1) (type s3 multiset s2)
(type s4 multiset s1) (type s5 product s0 s4)
(given "x" s3)   ; s3 = [[]->o]
(conclude s5)   ; s5 = []*[o]
(shaped t2) (demand s5 0 s2 1)   ; t2 = #0 I, s5 = []*[o], s2 = []->o
(shaped t0) (demand s1 0 s2 1)   ; t0 = #0, s1 = o, s2 = []->o
(end)
