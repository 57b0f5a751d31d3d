; The variable of a production is captured by a binder of the goal.
(solvcert 1)
(pattern i var "i")
(pattern y var "y")
(pattern z var "z")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 fail)
(term t3 match t1 y t2)
(term t4 match t3 z t2)     ; I[y/fail][z/fail]
(term v2 var 2)
(term t6 match v2 y t2)
(term t7 match t6 z t2)     ; #0[y/fail][z/fail]
(term v1 var 1)
(term t9 match v1 y t2)
(term t10 match t9 z t2)    ; z[y/fail][z/fail]
(subject t4)

(unsolvable)
(production 0 0 v0 any)
(goal 0 t7 0) (cases 0) (instance 1)
(goal 1 t10) (subs 0) (lem_f 0) (fail)
(close) (instance 0 t1 0)
(end)
