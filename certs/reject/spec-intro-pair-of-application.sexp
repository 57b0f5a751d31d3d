; Intro takes an application for a pair.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t2 t1)
(subject t3)   ; t3 = I I I
(trace t3)   ; t3 = I I I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 pair z1 z1)
(lemma 0 t3 z0) (let z2 l) (intro) (intro) (intro) (elim) (app_f 0) (fail)   ; t3 = I I I, z0 = never, z2 = <any, any>
(end)
