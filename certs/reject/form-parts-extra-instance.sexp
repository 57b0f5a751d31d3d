; Parts has an instance for a child that is not there.
(solvcert 2)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2) (term t4 pair t1 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t3) (simulates) (parts) (instance 2 t1) (instance 2 t1)   ; t3 = <I, I>, t1 = #0
(goal 2 t4 any) (simulates) (parts)   ; t4 = <#0, #0>
(close) (instance 0)
(end)
