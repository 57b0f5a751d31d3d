; A variable that Parts frees is given a family.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 var 1)
(term t5 pair t1 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(production 0 1 t2)   ; t2 = I
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t3 1) (simulates) (parts) (instance 2 t4)   ; t3 = <I, I>, t4 = #1
(goal 2 t5 1) (simulates) (parts)   ; t5 = <#0, #0>
(close) (instance 0)
(end)
