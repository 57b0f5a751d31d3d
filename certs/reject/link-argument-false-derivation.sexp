; The derivation of the argument types a λ as a pair.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term v0 var 0)
(term t1 pair v0 v0)
(term t2 lam x t1)          ; \x.<x, x>
(term t3 lam i v0)          ; I
(term t4 app t2 t3)         ; (\x.<x, x>) I
(subject t2)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 arrow s2 s3)       ; [o]->[o]*[]
(typing) (abs s4) (pair s3) (many s2) (ax o) (many none)
(argument t3) (many s2) (pair o) (many none) (many none)
(context t4) (dB 0) (subs 0)
(end)
