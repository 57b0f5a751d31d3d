; The last fact is an instance of a goal that simulates.
(solvcert 2)
(pattern p0 var "i") (term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(term t3 pair t0 t0)
(subject t2)   ; <I, I>
(trace t2)
(unsolvable)
(goal 0 t3 any) (simulates) (parts)   ; t3 = <m, m>
(close) (instance 0 t1)   ; t1 = I
(end)
