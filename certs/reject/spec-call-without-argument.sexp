; Elim of an arrow does not prove its argument.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1)
(subject t2)   ; t2 = I I
(trace t2)   ; t2 = I I
(unsolvable)
(spec z0 never) (spec z1 arrow z0 z0)
(lemma 0 t2 z0) (let z1 l) (intro) (dB 0) (subs 0) (exact) (elim) (elim)   ; t2 = I I, z0 = never, z1 = never -> never
(end)
