; The body of a matching uses a type that its argument does not have.
(solvcert 1)
(pattern p0 var "i") (pattern p1 var "x")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p1 t2)
(subject t3)   ; t3 = x[x/<I, I>]
(solvable)
(type s0 multiset) (type s1 product s0 s0)
(typing) (sub s1) (many s0) (ax s1)   ; s1 = o, s0 = []
(context t3) (subs 0)   ; t3 = x[x/<I, I>]
(end)
