; Fail closes a goal in which fail is an argument.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k") (pattern p2 var "i")
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 lam p2 t3)
(term t5 app t2 t4) (term t6 fail) (term t7 app t5 t6)
(subject t7)   ; t7 = K I fail
(trace t7)   ; t7 = K I fail
(unsolvable)
(spec z0 never)
(lemma 0 t7 z0) (fail)   ; t7 = K I fail, z0 = never
(end)
