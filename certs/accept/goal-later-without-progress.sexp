; Goals without a step cite later goals, and generalise on the way.
(solvcert 1)
(pattern w var "w")
(pattern i var "i")
(term v0 var 0)
(term t1 app v0 v0)
(term t2 lam w t1)
(term t3 app t2 t2)         ; Omega
(term t4 app t3 v0)
(term v1 var 1)
(term t6 app t4 v1)         ; Omega x y
(term t7 app t3 v1)
(term t8 app t7 v0)         ; Omega #1 #0
(term t9 lam i v0)          ; I
(subject t6 "x" "y")

(unsolvable)
(goal 0 t8 any any) (instance 1 v1 v0 t9)
(goal 1 t6 any any any) (instance 2 v0 v1)
(goal 2 t6 any any) (enter 0 l l) (instance 3)
(goal 3 t3) (dB 0) (subs 0) (instance 3)
(close) (instance 0 v1 v0)
(end)
