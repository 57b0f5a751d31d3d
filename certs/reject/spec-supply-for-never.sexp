; Supply applies a pair whose target is Never.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(unsolvable)
(spec z0 never)
(lemma 0 t2 z0) (supply t0) (app_f 0) (fail)   ; t2 = <I, I>, z0 = never, t0 = #0
(end)
