; The right variable of a pattern has a type that no axiom uses.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(pattern x-y pair x y)
(term v0 var 0)
(term t1 lam x-y v0)
(term t2 fail)
(term t3 pair t1 t2)        ; <\<x,y>.x, fail>
(subject t3)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0)
(type s2 atom "b")
(type s3 multiset s2)
(type s4 product s1 s3)
(type s5 multiset s4)
(type s6 arrow s5 s0)       ; [[a]*[b]]->a
(type s7 multiset s6)       ; [[[a]*[b]]->a]
(type none multiset)
(type s9 product s7 none)   ; [[[a]*[b]]->a]*[]
(typing) (pair s9) (many s7)
(abs s6) (ax s0)
(many none)
(context t3)
(end)
