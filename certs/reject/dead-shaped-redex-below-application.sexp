; The function is an application that is not neutral.
(solvcert 3)
(pattern p0 var "j") (pattern p1 var "k") (pattern p2 var "i")
(term t0 var 1) (term t1 lam p0 t0) (term t2 lam p1 t1) (term t3 var 0) (term t4 app t2 t3)
(term t5 lam p2 t3) (term t6 app t4 t5)
(subject t6 "x")   ; t6 = K #0 I
(trace t6)   ; t6 = K #0 I
(lacks-type)
(type s0 atom "a") (type s1 multiset s0)
(given "x" s1)   ; s1 = [a]
(conclude s0)   ; s0 = a
(shaped t6) (demand s0 0 s0 1)   ; t6 = (\a.\b.a) #0 I, s0 = a
(end)
