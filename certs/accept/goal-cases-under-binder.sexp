; Cases replaces both occurrences of a variable under a λ, and leaves another alone.
(solvcert 1)
(pattern z var "z")
(term v1 var 1)
(term t1 pair v1 v1)
(term v2 var 2)
(term t3 app t1 v2)
(term t4 app t3 t1)
(term t5 lam z t4)          ; \z.<x, x> y <x, x>
(term v0 var 0)
(term t7 pair v0 v0)        ; <#0, #0>
(term t8 app v2 v1)
(term t9 app t8 v2)
(term t10 lam z t9)         ; \z.#1 #0 #1
(subject t5 "x" "y")

(unsolvable)
(production 0 0 t7 any)
(goal 0 t10 any 0) (cases 1) (instance 1 v2 v0)
(goal 1 t5 any any) (app_f 0 l l) (la_f 1) (abs_f 1) (fail)
(close) (instance 0 v1 v0 0)
(end)
