; The second component has another multiset than the product.
(solvcert 1)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t2)   ; t2 = <I, I>
(solvable)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s0 s2)
(typing) (pair s3) (many s0) (many s0)   ; s3 = []*[o], s0 = []
(context t2)   ; t2 = <I, I>
(end)
