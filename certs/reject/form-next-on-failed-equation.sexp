; A case ends on an equation that has become fail.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 fail) (term t1 var 0) (term t2 lam p0 t1) (term t3 match t2 p3 t2) (term t4 var 1)
(term t5 pair t1 t4) (term t6 pair t2 t5) (term t7 app t2 t6) (term t8 match t2 p3 t7)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t3 0) (instance 0)   ; t3 = I[<a,b>/I]
(fact 2 touch 1 1 t0)   ; t0 = fail
(fact 3 derive 0) (raise t3 0) (instance 0)   ; t3 = I[<a,b>/I]
(fact 4 split 3 0 1)
(fact 5 derive 0) (raise t8 0) (instance 0)   ; t8 = I[<a,b>/I <I, <#0, #1>>]
(fact 6 split 5 2 3)
(fact 7 derive 6) (dB 0 l) (subs 0)
(fact 8 derive 6) (rewrite 4 l 0 l l) (app_f 1)
(fact 9 derive 4) (rewrite 7 l 0) (rewrite 8 r 0)
(fact 10 next) (instance 0)
(fact 11 derive 0)
(fact 12 next) (instance 0)
(fact 13 derive 0)
(fact 14 next) (instance 0)
(fact 15 derive 0)
(close) (instance 0)
(end)
