; A goal that simulates ends in Cases.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t1 t2) (term t4 pair t1 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(production 0 1 t2)   ; t2 = I
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t3 1) (simulates) (cases 0) (instance 2 t2)   ; t3 = <#0, I>, t2 = I
(goal 2 t4 any) (simulates) (parts)   ; t4 = <#0, #0>
(close) (instance 0)
(end)
