; A pair has any -> never, which Elim takes for Never.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(unsolvable)
(spec z0 never) (spec z1 any) (spec z2 arrow z1 z0)
(lemma 0 t2 z0) (let z2) (intro) (app_f 0) (fail) (elim)   ; t2 = <I, I>, z0 = never, z2 = any -> never
(end)
