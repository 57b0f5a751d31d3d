; The function is fail, which is not neutral.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2)
(subject t3)   ; t3 = fail I
(trace t3)   ; t3 = fail I
(lacks-type)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(shaped t3) (demand s0)   ; t3 = fail I, s0 = a
(end)
