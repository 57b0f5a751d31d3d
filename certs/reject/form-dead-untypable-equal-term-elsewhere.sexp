; The untypable term is equal to the shape, at another position of the table.
(solvcert 3)
(pattern p0 var "w")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 app t2 t2)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(lacks-type)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(no-typing t4) (goals) (goal 0 t3) (dB 0) (subs 0) (instance 0) (close) (instance 0)   ; t4 = Omega, t3 = Omega
(end)
