; The derivation of a binding has a step too many.
(solvcert 1)
(pattern p0 var "i") (pattern p1 var "x")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p1 t2)
(subject t0 "x")   ; t0 = #0
(solvable)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1)
(typing) (ax s1)   ; s1 = o
(binding t2) (many s2) (pair s1) (many s0) (many s0) (many s0)   ; t2 = <I, I>, s2 = [o], s1 = o, s0 = []
(context t3) (subs 0)   ; t3 = x[x/<I, I>]
(end)
