; A resource stands twice, and its counts add up.
(solvcert 3)
(term t0 var 0) (term t1 pair t0 t0)
(subject t1 "x")   ; t1 = <#0, #0>
(trace t1)   ; t1 = <#0, #0>
(lacks-type)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1 s1)
(given "x" s2)   ; s2 = [o,o]
(conclude s1)   ; s1 = o
(shaped t1) (demand s1 0 s1 1 0 s1 1)   ; t1 = <#0, #0>, s1 = o
(end)
