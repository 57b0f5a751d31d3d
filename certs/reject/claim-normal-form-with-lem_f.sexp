; The claimed result is a redex of lem_f.
(solvcert 3)
(pattern p0 var "c") (pattern p1 var "d") (pattern p2 pair p0 p1)
(term t0 fail) (term t1 var 0) (term t2 match t0 p2 t1) (term t3 pair t2 t2)
(subject t3 "x")   ; t3 = <fail[<c,d>/#0], fail[<c,d>/#0]>
(trace t2)   ; t2 = fail[<c,d>/#0]
(normal-form)
(end)
