; The left variable of a pattern uses the multiset of the right one.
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
(type none multiset)
(type s1 atom "a")          ; a
(type s2 multiset s1)
(type s3 product none s2)
(type s4 multiset s3)
(type s5 arrow s4 s1)       ; [[]*[a]]->a
(type s6 multiset s5)       ; [[[]*[a]]->a]
(type s7 product s6 none)   ; [[[]*[a]]->a]*[]
(typing) (pair s7) (many s6)
(abs s5) (ax s1)
(many none)
(context t3)
(end)
