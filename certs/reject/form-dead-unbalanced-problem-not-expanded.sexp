; A listed problem does not balance, but its function is not neutral.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t2 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(shaped t3) (demand s0)   ; t3 = I I, s0 = a
(end)
