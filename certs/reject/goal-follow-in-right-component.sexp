; A trace in a second component is taken for progress.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "w")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(term t5 pair t1 t4)
(subject t5)   ; t5 = <I, Omega>
(trace t5)   ; t5 = <I, Omega>
(unsolvable)
(goal 0 t5) (follow 0 r) (trace t4 beta) (instance 0)   ; t5 = <I, Omega>, t4 = Omega
(close) (instance 0)
(end)
