; Fail closes a goal of a solution.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(solvable)
(spec z0 solvable)
(lemma 0 t0 z0) (fail)   ; t0 = fail, z0 = solvable
(end)
