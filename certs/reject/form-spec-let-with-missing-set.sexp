; The specification of a Let has an index for which no set is named.
(solvcert 3)
(term t0 fail) (term t1 app t0 t0)
(subject t1)   ; t1 = fail fail
(trace t1)   ; t1 = fail fail
(unsolvable)
(spec z0 never) (spec z1 var 1)
(lemma 0 t1 z0) (rest 0) (let z1 r) (fail) (fail)   ; t1 = fail fail, z0 = never, z1 = #1
(end)
