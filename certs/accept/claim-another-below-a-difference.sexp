; The turns may pass nodes that differ already.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 var "c") (pattern p3 pair p1 p2)
(pattern p4 pair p0 p3) (pattern p5 pair p0 p1)
(term t0 var 0) (term t1 match t0 p4 t0) (term t2 app t0 t1) (term t3 match t0 p5 t0)
(term t4 pair t0 t3) (term t5 pair t2 t4)
(subject t5 "x")   ; t5 = <#0 a[<a,<b,c>>/#0], <#0, a[<a,b>/#0]>>
(trace t2)   ; t2 = #0 a[<a,<b,c>>/#0]
(not-normal-form) (another r)
(end)
