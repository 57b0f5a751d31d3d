; The function is a λ, whose type is not in the table.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t0)
(subject t2 "x")   ; t2 = I #0
(trace t2)   ; t2 = I #0
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t2) (demand s0 0 s0 1)   ; t2 = I #0, s0 = a
(end)
