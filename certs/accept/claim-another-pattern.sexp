; The roots have different patterns of one width, and the claimed result need not be normal.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "c")
(pattern p4 pair p2 p3) (pattern p5 var "i") (pattern p6 pair p1 p3) (pattern p7 pair p0 p6)
(term t0 var 0) (term t1 lam p4 t0) (term t2 lam p5 t0) (term t3 app t2 t0) (term t4 lam p7 t3)
(term t5 pair t1 t4)
(subject t5)   ; t5 = <\<<a,b>,c>.a, \<a,<b,c>>.I a>
(trace t1)   ; t1 = \<<a,b>,c>.a
(not-normal-form) (another)
(end)
