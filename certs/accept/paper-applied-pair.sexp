(solvcert 1)
(pattern p0 var "i")
(term t0 var 0)
(term t1 lam p0 t0)
(term t2 pair t1 t1)
(term t3 app t2 t1)

; <\i.i, \i.i> (\i.i)
(subject t3)

(unsolvable)

; <\i.i, \i.i> (\i.i)
(goal 0 t3)
 (app_f 0)
 (fail)

(close)
 (instance 0)

(end)
