; A claim about one term may list a Free problem.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t1)   ; t1 = I
(trace t1)   ; t1 = I
(lacks-type)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(free) (demand s0)   ; s0 = a
(end)
