; The first trace does not lead to the shape.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1)
(subject t1)   ; t1 = I
(trace t2)   ; t2 = <I, I>
(lacks-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 arrow s1 s0)
(conclude s2)   ; s2 = [a]->a
(shaped t2) (demand s2)   ; t2 = <I, I>, s2 = [a]->a
(end)
