; The reduct and the claimed result differ in a pattern of three variables.
(solvcert 3)
(pattern p0 var "a") (pattern p1 var "b") (pattern p2 pair p0 p1) (pattern p3 var "c")
(pattern p4 pair p2 p3) (pattern p5 pair p1 p3) (pattern p6 pair p0 p5)
(term t0 var 0) (term t1 lam p4 t0) (term t2 lam p6 t0) (term t3 pair t1 t2)
(subject t3)   ; t3 = <\<<a,b>,c>.a, \<a,<b,c>>.a>
(trace t1)   ; t1 = \<<a,b>,c>.a
(normal-form)
(end)
