; Enter goes under a λ whose target is a pair.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "z")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 lam p1 t2) (term t4 app t3 t1)
(subject t4)   ; t4 = (\z.<I, I>) I
(trace t4)   ; t4 = (\z.<I, I>) I
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 pair z1 z1)
(lemma 0 t4 z0) (let z2 l) (enter 0 l) (intro) (intro) (intro) (elim) (app_f 0) (fail)   ; t4 = (\z.<I, I>) I, z0 = never, z2 = <any, any>
(end)
