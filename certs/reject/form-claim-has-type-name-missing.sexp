; The environment lacks a variable that the reduct has lost.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 app t2 t0)
(subject t3 "x")   ; t3 = (\z.I) #0
(trace t1 beta)   ; t1 = I
(has-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0)
(conclude s2)   ; s2 = [a]->a
(abs s2) (ax s0)   ; s2 = [a]->a, s0 = a
(end)
