; Steps by Reduce, inside a lemma and before other moves, are progress.
(solvcert 2)
(pattern p0 var "w")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2)
(subject t3)   ; t3 = Omega
(trace t3)   ; t3 = Omega
(unsolvable)
(goal 0 t3) (follow 0) (trace t3 lemma dB subs u l u) (instance 0)   ; t3 = Omega
(close) (instance 0)
(end)
