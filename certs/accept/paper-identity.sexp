(solvcert 1)
(pattern p0 var "i")
(pattern p1 var)
(term t0 var 0)
(term t1 lam p0 t0)
(term t2 var 0)
(term t3 lam p1 t2)
(term t4 pair t3 t3)
(term t5 app t1 t4)

; \i.i
(subject t1)

(solvable)
(type s0 multiset)
(type s1 product s0 s0)
(type s2 multiset s1)
(type s3 arrow s2 s1)

(typing)
 (abs s3)
 (ax s1)

; <\x0.x0, \x1.x1>
(argument t4)
 (many s2)
 (pair s1)
 (many s0)
 (many s0)

(context t5)
 (dB 0)
 (subs 0)

(end)
