; A call is dead by its first problem.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 arrow s0 s1) (type s3 multiset s2 s1)
(type s4 multiset s1 s1) (type s5 atom "a") (type s6 arrow s4 s5) (type s7 arrow s3 s6)
(type s8 multiset s7) (type s9 multiset s5)
(given "x" s8)   ; s8 = [[[]->o,o]->[o,o]->a]
(conclude s9)   ; s9 = [a]
(free) (demand s2)   ; s2 = []->o
(demand s1)   ; s1 = o
(headed) (head s7) (demand s5)   ; s7 = [[]->o,o]->[o,o]->a, s5 = a
(free) (demand s5 0 s7 1)   ; s5 = a, s7 = [[]->o,o]->[o,o]->a
(end)
