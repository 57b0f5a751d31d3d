; Intro for a pair is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 pair t2 t2)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 pair z1 z1)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t1 z1 z1) (intro)   ; t1 = #0, z1 = any
(lemma 2 t3 z2) (intro) (cite 1 t2) (intro) (intro)   ; t3 = <I, I>, z2 = <any, any>, t2 = I
(end)
