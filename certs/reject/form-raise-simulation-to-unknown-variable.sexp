; Raise by a simulation brings in a variable that is not counted.
(solvcert 2)
(pattern p0 var "z")
(term t0 fail) (term t1 lam p0 t0) (term t2 var 0) (term t3 app t1 t2) (term t4 pair t0 t3)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(goal 1 t4 any) (simulates) (dB 0 r) (subs 0) (parts)   ; t4 = <fail, (\z.fail) #0>
(fact 1 derive 0) (raise t3 0) (instance 1 t2)   ; t3 = (\z.fail) #0, t2 = #0
(fact 2 derive 1) (follow 0) (trace t0 dB lem_f)   ; t0 = fail
(close) (instance 0)
(end)
