; The last fact is an equation that has become fail.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 match t2 p3 t2) (term t4 var 1)
(term t5 pair t1 t4) (term t6 pair t2 t5) (term t7 app t2 t6) (term t8 match t2 p3 t7)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t3 0) (instance 0)   ; t3 = I[<a,b>/I]
(fact 2 split 1 0 1)
(fact 3 derive 0) (raise t8 0) (instance 0)   ; t8 = I[<a,b>/I <I, <#0, #1>>]
(fact 4 split 3 2 3)
(fact 5 derive 4) (dB 0 l) (subs 0)
(fact 6 derive 4) (rewrite 2 l 0 l l) (app_f 1)
(fact 7 derive 2) (rewrite 5 l 0) (rewrite 6 r 0)
(close) (instance 0)
(end)
