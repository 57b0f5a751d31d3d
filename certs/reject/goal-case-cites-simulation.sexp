; A case of an untypable goal cites one that simulates.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 pair t0 t0)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(unsolvable)
(production 0 1 t1)   ; t1 = I
(goal 0 t3 1) (cases 0) (instance 1 t1)   ; t3 = <#0, #0>, t1 = I
(goal 1 t3 any) (simulates) (parts)   ; t3 = <#0, #0>
(close) (instance 0 0)
(end)
