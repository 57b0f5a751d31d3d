; The same term by the family N ::= A | \y.N y, where A is its left half.
(solvcert 1)
(pattern w var "w")
(pattern y var "y")
(term v0 var 0)
(term v1 var 1)
(term t2 app v1 v0)
(term t3 lam y t2)          ; \y.#0 y
(term t4 app v0 t3)
(term t5 lam w t4)          ; (\w.w (\y.w y))
(term t6 app t5 t5)         ; (\w.w (\y.w y)) (\w.w (\y.w y))
(term t7 app v0 v1)         ; #0 #1
(term v2 var 2)
(term t9 app t5 v0)         ; (\w.w (\y.w y)) #0
(term t10 app t3 v1)        ; (\y.#0 y) #1
(subject t6)

(unsolvable)
(production 0 0 t5)
(production 1 0 t3 0)
(goal 0 t7 0 0) (cases 0) (instance 1 v1) (instance 2 v2 v1)
(goal 1 t9 0) (dB 0) (subs 0) (instance 0 v0 v0 1)
(goal 2 t10 0 0) (dB 0) (subs 0) (instance 0 v0 v1)
(close) (instance 0 0 0)
(end)
