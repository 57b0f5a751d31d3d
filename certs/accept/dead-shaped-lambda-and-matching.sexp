; A λ lacks a type, since its matching needs a product that no variable has.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "z")
(term t0 var 2) (term t1 var 1) (term t2 match t0 p2 t1) (term t3 lam p3 t2)
(subject t3 "x")   ; t3 = \z.z[<a,b>/#0]
(trace t3)   ; t3 = \z.z[<a,b>/#0]
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 arrow s2 s1)
(given "x" s0)   ; s0 = []
(conclude s3)   ; s3 = [o]->o
(shaped t1) (demand s1)   ; t1 = #1, s1 = o
(shaped t2) (demand s1 0 s1 1)   ; t2 = #0[<a,b>/#1], s1 = o
(shaped t3) (demand s3)   ; t3 = \a.a[<b,c>/#0], s3 = [o]->o
(end)
