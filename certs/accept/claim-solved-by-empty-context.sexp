; The context is the hole alone.
(solvcert 3)
(term t0 fail) (term t1 pair t0 t0)
(subject t1)   ; t1 = <fail, fail>
(trace t1)   ; t1 = <fail, fail>
(solved-by 0)
(end)
