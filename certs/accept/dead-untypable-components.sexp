; Terms with no typing close ways; each specification has labels of its own.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "w")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t0) (term t3 lam p1 t2) (term t4 app t3 t3)
(term t5 fail) (term t6 pair t4 t5) (term t7 app t1 t6)
(subject t7)   ; t7 = I <Omega, fail>
(trace t6 beta)   ; t6 = <Omega, fail>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 product s2 s0)
(type s4 product s0 s2) (type s5 multiset s3 s4)
(conclude s5)   ; s5 = [[o]*[],[]*[o]]
(no-typing t4) (specified)   ; t4 = Omega
(spec z0 never)
(lemma 0 t4 z0) (dB 0) (subs 0) (cite 0)   ; t4 = Omega, z0 = never
(no-typing t5) (specified)   ; t5 = fail
(spec z0 never)
(lemma 0 t5 z0) (fail)   ; t5 = fail, z0 = never
(no-typing t5) (goals) (goal 0 t5) (fail) (close) (instance 0)   ; t5 = fail
(shaped t6) (demand s4)   ; t6 = <Omega, fail>, s4 = []*[o]
(shaped t6) (demand s3)   ; t6 = <Omega, fail>, s3 = [o]*[]
(end)
