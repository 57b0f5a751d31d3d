; A multiset, derived in another order; a further variable has the empty one.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t0)
(subject t2 "x")   ; t2 = I #0
(trace t0 beta)   ; t0 = #0
(has-type)
(type s0 atom "a") (type s1 atom "b") (type s2 multiset s0 s1) (type s3 multiset)
(type s4 multiset s1 s0)
(given "x" s2)   ; s2 = [a,b]
(given "u" s3)   ; s3 = []
(conclude s2)   ; s2 = [a,b]
(many s4) (ax s1) (ax s0)   ; s4 = [b,a], s1 = b, s0 = a
(end)
