; A call is dead by its second problem.
(solvcert 3)
(term t0 fail)
(subject t0)   ; t0 = fail
(trace t0)   ; t0 = fail
(uninhabited)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 atom "a")
(type s4 arrow s2 s3) (type s5 arrow s2 s1) (type s6 multiset s4 s5) (type s7 arrow s0 s1)
(type s8 multiset s7) (type s9 arrow s8 s5) (type s10 multiset s9 s3)
(given "x" s6)   ; s6 = [[o]->a,[o]->o]
(conclude s10)   ; s10 = [[[]->o]->[o]->o,a]
(free) (demand s9)   ; s9 = [[]->o]->[o]->o
(demand s3 0 s4 1 0 s5 1)   ; s3 = a, s4 = [o]->a, s5 = [o]->o
(headed) (head s1) (demand s9)   ; s1 = o, s9 = [[]->o]->[o]->o
(head s3) (demand s3)   ; s3 = a
(headed) (head s5) (demand s9)   ; s5 = [o]->o, s9 = [[]->o]->[o]->o
(head s4) (demand s3)   ; s4 = [o]->a, s3 = a
(free) (demand s9 0 s5 1)   ; s9 = [[]->o]->[o]->o, s5 = [o]->o
(demand s3 0 s4 1)   ; s3 = a, s4 = [o]->a
(end)
