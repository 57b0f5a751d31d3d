(solvcert 1)
(pattern p0 var "w")
(term t0 var 0)
(term t1 var 0)
(term t2 app t0 t1)
(term t3 lam p0 t2)
(term t4 app t3 t3)

; (\w.w w) (\w.w w)
(subject t4)

(unsolvable)

; (\w.w w) (\w.w w)
(goal 0 t4)
 (dB 0)
 (subs 0)
 (instance 0)

(close)
 (instance 0)

(end)
