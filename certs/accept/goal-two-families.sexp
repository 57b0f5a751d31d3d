; Two families with interleaved productions; the cycles make progress by enter alone.
(solvcert 1)
(pattern z var "z")
(pattern y var "y")
(pattern i var "i")
(term t0 fail)              ; fail
(term v2 var 2)
(term t2 app t0 v2)
(term t3 lam y t2)
(term v1 var 1)
(term t5 app t3 v1)
(term t6 lam z t5)          ; \z.(\y.fail x) x
(term v0 var 0)
(term t8 app v0 v1)         ; #0 #1
(term t9 lam y v1)          ; \y.#0
(term t10 lam z v2)         ; \z.#1
(term v3 var 3)
(term v4 var 4)
(term t13 lam i v0)         ; I
(subject t6 "x")

(unsolvable)
(production 0 70000 t8 70000 any)
(production 1 300 t9 70000)
(production 2 70000 t0)
(production 3 70000 v0 300)
(goal 0 t10 any 70000) (enter 0 l) (cases 1) (instance 2 v3 v4) (instance 4) (instance 3 v3)
(goal 1 v0 70000) (cases 0) (instance 2 v1 v2) (instance 4) (instance 3 v1)
(goal 2 t8 70000 any) (enter 0 l) (instance 1 v0)
(goal 3 v0 300) (cases 0) (instance 5 v1)
(goal 4 t0) (fail)
(goal 5 t9 70000) (instance 6 v0)
(goal 6 t9 70000) (enter 0) (enter 0 l) (instance 1 v0)
(close) (instance 0 t13 2 v0 0 1 3 v0 0)
(end)
