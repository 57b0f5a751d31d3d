; A step follows the derivation.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(has-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0)
(conclude s2)   ; s2 = [a]->a
(abs s2) (ax s0) (ax s0)   ; s2 = [a]->a, s0 = a
(end)
