(solvcert 1)
(pattern p0 var "w")
(pattern p1 var)
(term t0 var 0)
(term t1 var 0)
(term t2 app t0 t1)
(term t3 lam p0 t2)
(term t4 var 0)
(term t5 lam p1 t4)
(term t6 pair t5 t5)
(term t7 lam p1 t6)
(term t8 app t3 t7)

; \w.w w
(subject t3)

(solvable)
(type s0 multiset)
(type s1 product s0 s0)
(type s2 arrow s0 s1)
(type s3 multiset s2)
(type s4 arrow s3 s1)

(typing)
 (abs s4)
 (app s1)
 (ax s2)
 (many s0)

; \x0.<\x1.x1, \x2.x2>
(argument t7)
 (many s3)
 (abs s2)
 (pair s1)
 (many s0)
 (many s0)

(context t8)
 (dB 0)
 (subs 0)
 (dB 0)
 (subs 0)

(end)
