; The judgement does not balance, so it needs no problem; the subject may be any term.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(uninhabited)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b")
(given "x" s1)   ; s1 = [a]
(conclude s2)   ; s2 = b
(end)
