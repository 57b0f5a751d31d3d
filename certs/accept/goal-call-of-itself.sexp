; A goal calls itself, and its next position is relative to the call; a step before a call stays progress.
(solvcert 2)
(pattern p0 var "w")
(term t0 var 0) (term t1 app t0 t0) (term t2 app t1 t0) (term t3 lam p0 t2) (term t4 app t3 t3)
(term t5 app t0 t3)
(subject t4)   ; t4 = (\w.w w w) (\w.w w w)
(trace t4)   ; t4 = (\w.w w w) (\w.w w w)
(unsolvable)
(goal 0 t5 3) (cases 0)   ; t5 = #0 (\w.w w w)
(goal 1 t4) (returns 3) (dB 0) (subs 0) (call 0 l) (instance 1) (follow 1 r) (trace t3) (cases 0)   ; t4 = (\w.w w w) (\w.w w w), t3 = (\w.w w w)
(goal 2 t4) (dB 0) (subs 0) (call 0 l) (instance 1) (instance 0 t0)   ; t4 = (\w.w w w) (\w.w w w), t0 = #0
(close) (instance 2)
(end)
