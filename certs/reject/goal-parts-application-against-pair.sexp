; An application and a pair are taken for one root.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t1 t1) (term t3 app t2 t1) (term t4 fail)
(term t5 pair t1 t1) (term t6 pair t2 t5) (term t7 pair t0 t0)
(subject t3)   ; t3 = I I I
(trace t3)   ; t3 = I I I
(unsolvable)
(goal 0 t4) (fail)   ; t4 = fail
(goal 1 t6) (simulates) (parts) (instance 2 t1) (instance 2 t1)   ; t6 = <I I, <I, I>>, t1 = I
(goal 2 t7 any) (simulates) (parts)   ; t7 = <#0, #0>
(fact 1 derive 0) (raise t5 0 l) (instance 1)   ; t5 = <I, I>
(fact 2 derive 1) (follow 0) (trace t4 app_f)   ; t4 = fail
(close) (instance 0)
(end)
