(solvcert 1)
(pattern p0 var "w")
(pattern p1 var)
(term t0 var 0)
(term t1 var 0)
(term t2 app t0 t1)
(term t3 lam p0 t2)
(term t4 app t3 t3)
(term t5 app t3 t3)
(term t6 pair t4 t5)
(term t7 var 0)
(term t8 lam p1 t7)

; <(\w.w w) (\w.w w), (\w.w w) (\w.w w)>
(subject t6)

(solvable)
(type s0 multiset)
(type s1 product s0 s0)

(typing)
 (pair s1)
 (many s0)
 (many s0)

(context t6)

(end)
