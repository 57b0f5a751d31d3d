; A trace in a lazy position is taken for progress.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(term t5 pair t3 t4)
(subject t5)   ; t5 = <Omega, I>
(trace t5)   ; t5 = <Omega, I>
(unsolvable)
(spec z0 never)
(lemma 0 t5 z0) (follow 0 l) (trace t3 beta) (cite 0)   ; t5 = <Omega, I>, z0 = never, t3 = Omega
(end)
