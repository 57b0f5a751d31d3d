; Intro for an arrow is taken for progress.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t1 t0) (term t4 var 1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 arrow z1 z0)
(lemma 0 t2 z0) (cite 1 t1) (intro)   ; t2 = I I, z0 = never, t1 = I
(lemma 1 t3 z0 z1) (let z2 l) (intro) (cite 1 t4) (intro) (elim) (intro) (elim)   ; t3 = I #0, z0 = never, z1 = any, z2 = any -> never, t4 = #1
(end)
