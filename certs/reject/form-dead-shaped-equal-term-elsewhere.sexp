; The listed problem has an equal term, at another position of the table.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(lacks-type)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(shaped t2) (demand s1)   ; t2 = I, s1 = o
(end)
