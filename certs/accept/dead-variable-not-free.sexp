; A resource goes to a variable that is not free in the reduct, below one that is.
(solvcert 3)
(pattern p0 var "z")
(term t0 var 2) (term t1 lam p0 t0) (term t2 var 0) (term t3 app t1 t2) (term t4 var 1)
(subject t3 "x" "y")   ; t3 = (\z.#1) #0
(trace t4 beta)   ; t4 = #1
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 atom "a")
(type s4 multiset s3)
(given "x" s2)   ; s2 = [o]
(given "y" s4)   ; s4 = [a]
(conclude s3)   ; s3 = a
(end)
