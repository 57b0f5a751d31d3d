(solvcert 1)
(pattern p0 var "z1")
(pattern p1 var "z2")
(pattern p2 pair p0 p1)
(pattern p3 var "y")
(term t0 var 0)
(term t1 lam p2 t0)
(term t2 var 0)
(term t3 lam p3 t2)
(term t4 app t1 t3)

; (\<z1,z2>.z1) (\y.y)
(subject t4)

(unsolvable)

; (\<z1,z2>.z1) (\y.y)
(goal 0 t4)
 (dB 0)
 (match_f 0)
 (fail)

(close)
 (instance 0)

(end)
