; The typing uses the second arrow of the table that ends in the goal.
(solvcert 3)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 app t0 t1) (term t3 app t0 t2)
(subject t3 "x")   ; t3 = #0 (#0 I)
(trace t3)   ; t3 = #0 (#0 I)
(lacks-type)
(type s0 multiset) (type s1 atom "a") (type s2 arrow s0 s1) (type s3 multiset s1)
(type s4 arrow s3 s1) (type s5 multiset s2 s4)
(given "x" s5)   ; s5 = [[]->a,[a]->a]
(conclude s1)   ; s1 = a
(shaped t0) (demand s2 0 s2 1 0 s4 1)   ; t0 = #0, s2 = []->a, s4 = [a]->a
(shaped t3) (demand s1 0 s2 1 0 s4 1)   ; t3 = #0 (#0 I), s1 = a, s2 = []->a, s4 = [a]->a
(end)
