; The untypability is about another term than its problem.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 fail)
(subject t2)   ; t2 = <I, I>
(trace t2)   ; t2 = <I, I>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0)
(conclude s1)   ; s1 = o
(no-typing t2) (goals) (goal 0 t3) (fail) (close) (instance 0)   ; t2 = <I, I>, t3 = fail
(end)
