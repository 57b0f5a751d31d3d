; The environment has the variables of the subject in another order.
(solvcert 3)
(term t0 var 0) (term t1 var 1) (term t2 app t0 t1)
(subject t2 "x" "y")   ; t2 = #0 #1
(trace t2)   ; t2 = #0 #1
(has-type)
(type s0 atom "a") (type s1 multiset s0) (type s2 atom "b") (type s3 arrow s1 s2)
(type s4 multiset s3)
(given "y" s4)   ; s4 = [[a]->b]
(given "x" s1)   ; s1 = [a]
(conclude s2)   ; s2 = b
(app s2) (ax s3) (many s1) (ax s0)   ; s2 = b, s3 = [a]->b, s1 = [a], s0 = a
(end)
