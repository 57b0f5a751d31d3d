; The subject is no part of the claim, but its trace is wrong.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1)
(subject t0)   ; t0 = fail
(trace t2)   ; t2 = I
(uninhabited)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(end)
