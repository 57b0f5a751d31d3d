; The reduct is an application, and is called a function.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t1 t2)
(subject t3)   ; t3 = I <I, I>
(trace t3)   ; t3 = I <I, I>
(not-solved-by 1) (function)
(end)
