; The listed problem has another term.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t1) (demand s0 0 s0 1)   ; t1 = I, s0 = a
(end)
