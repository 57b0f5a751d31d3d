; The first trace does not lead to the term that is typed.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(subject t3)   ; t3 = Omega
(trace t4)   ; t4 = I
(typable)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0)
(conclude s2)   ; s2 = [a]->a
(abs s2) (ax s0)   ; s2 = [a]->a, s0 = a
(end)
