; Lemmas of the first trace, of two goals and of a fact are numbered in the order of the file.
(solvcert 2)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 fail) (term t3 app t1 t2) (term t4 app t1 t3)
(term t5 app t2 t1) (term t6 pair t1 t1) (term t7 app t6 t1) (term t8 app t4 t1)
(subject t4)   ; t4 = I (I fail)
(trace t3 lemma beta u)   ; t3 = I fail
(unsolvable)
(goal 0 t2) (fail)   ; t2 = fail
(goal 1 t5) (follow 0) (trace t2 lemma la_f u) (fail)   ; t5 = fail I, t2 = fail
(goal 2 t7) (follow 0) (trace t2 lemma app_f u) (fail)   ; t7 = <I, I> I, t2 = fail
(fact 1 derive 0) (raise t8 0 r) (instance 0) (follow 0) (trace t2 lemma l 0 beta u 1 u)   ; t8 = I (I fail) I, t2 = fail
(fact 2 derive 1) (raise t8 0 r) (instance 0) (follow 0) (trace t2 3) (raise t7 0) (instance 0) (follow 1) (trace t2 r 2 u beta)   ; t8 = I (I fail) I, t2 = fail, t7 = <I, I> I
(close) (instance 0)
(end)
