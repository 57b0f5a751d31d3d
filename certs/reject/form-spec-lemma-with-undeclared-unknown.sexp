; The term of a lemma has a variable that is no unknown.
(solvcert 3)
(term t0 fail) (term t1 var 1) (term t2 app t0 t1)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(spec z0 never) (spec z1 any)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = never
(lemma 1 t2 z0 z1) (fail)   ; t2 = fail #1, z0 = never, z1 = any
(end)
