; Elim of a pair is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 var 1) (term t4 var 2)
(term t5 pair t3 t4)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 pair z1 z1)
(lemma 0 t2 z0) (cite 1 t2) (intro) (intro) (intro)   ; t2 = <I, I>, z0 = never
(lemma 1 t0 z0 z2) (elim) (cite 1 t5) (intro) (intro) (intro)   ; t0 = #0, z0 = never, z2 = <any, any>, t5 = <#1, #2>
(end)
