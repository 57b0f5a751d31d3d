; The reduct is a λ, and may be open too.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k")
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 app t2 t3)
(subject t4 "x")   ; t4 = K #0
(trace t1 beta)   ; t1 = \j.#0
(not-solved-by 1) (function)
(end)
