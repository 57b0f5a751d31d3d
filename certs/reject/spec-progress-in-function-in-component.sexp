; A step in a function that stands in a pair is taken for progress.
(solvcert 3)
(pattern p0 var "w") (pattern p1 var "i")
(term t0 var 0) (term t1 app t0 t0) (term t2 lam p0 t1) (term t3 app t2 t2) (term t4 lam p1 t0)
(term t5 app t3 t4) (term t6 pair t5 t4)
(subject t6)   ; t6 = <Omega I, I>
(trace t6)   ; t6 = <Omega I, I>
(unsolvable)
(spec z0 never)
(lemma 0 t6 z0) (dB 0 l l) (subs 0 l l) (cite 0)   ; t6 = <Omega I, I>, z0 = never
(end)
