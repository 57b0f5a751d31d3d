(solvcert 1)
(pattern p0 var)
(term t0 fail)
(term t1 fail)
(term t2 pair t0 t1)
(term t3 var 0)
(term t4 lam p0 t3)

; <fail, fail>
(subject t2)

(solvable)
(type s0 multiset)
(type s1 product s0 s0)

(typing)
 (pair s1)
 (many s0)
 (many s0)

(context t2)

(end)
