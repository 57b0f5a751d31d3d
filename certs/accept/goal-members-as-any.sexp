; A member of a family serves for sort any, and a production takes its values all at once.
(solvcert 2)
(term t0 fail) (term t1 var 1) (term t2 var 0) (term t3 pair t1 t2) (term t4 app t0 t3)
(term t5 pair t2 t1) (term t6 pair t5 t2) (term t7 app t4 t6) (term t8 app t0 t2)
(term t9 app t8 t1)
(subject t7 "x" "y")   ; t7 = fail <#1, #0> <<#0, #1>, #0>
(trace t7)   ; t7 = fail <#1, #0> <<#0, #1>, #0>
(unsolvable)
(production 0 0 t5 any any any)   ; t5 = <#0, #1>
(goal 0 t9 any any) (la_f 0 l) (la_f 1) (fail)   ; t9 = fail #0 #1
(close) (instance 0 t1 t2 t0 0 t2 t1 t0 0 t2 t0 0)   ; t1 = #1, t2 = #0, t0 = fail
(end)
