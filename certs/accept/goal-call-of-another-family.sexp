; A goal that returns one family calls a goal that returns another.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t1 t2) (term t4 app t3 t1)
(term t5 app t2 t1)
(subject t4)   ; t4 = I <I, I> I
(trace t4)   ; t4 = I <I, I> I
(unsolvable)
(production 0 0 t1)   ; t1 = I
(production 1 1 t2)   ; t2 = <I, I>
(goal 0 t1) (returns 0) (return 0)   ; t1 = I
(goal 1 t3) (returns 1) (call 0 l) (instance 0) (cases 0) (instance 2)   ; t3 = I <I, I>
(goal 2 t3) (returns 1) (dB 0) (subs 0) (return 1)   ; t3 = I <I, I>
(goal 3 t4) (call 0 l) (instance 1) (cases 0) (instance 4)   ; t4 = I <I, I> I
(goal 4 t5) (app_f 0) (fail)   ; t5 = <I, I> I
(close) (instance 3)
(end)
