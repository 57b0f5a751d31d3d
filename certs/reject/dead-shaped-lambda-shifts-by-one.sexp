; The dealt variables go up by one under a λ that binds two.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1)
(term t0 var 2) (term t1 lam p2 t0)
(subject t1 "x")   ; t1 = \<a,b>.#0
(trace t1)   ; t1 = \<a,b>.#0
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 multiset) (type s3 product s2 s2)
(type s4 multiset s3) (type s5 arrow s4 s0)
(given "x" s1)   ; s1 = [a]
(conclude s5)   ; s5 = [o]->a
(shaped t1) (demand s5 0 s0 1)   ; t1 = \<a,b>.#0, s5 = [o]->a, s0 = a
(end)
