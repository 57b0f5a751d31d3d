; One multiset is written in two orders, and a variable has one type twice.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(pattern z var "z")
(term v0 var 0)
(term t1 pair v0 v0)
(term t2 pair v0 t1)
(term t3 lam x t2)          ; \x.<x, <x, x>>
(term t4 lam i v0)          ; I
(term t5 lam z v0)
(term t6 app t3 t5)         ; (\x.<x, <x, x>>) (\z.z)
(subject t3)

(solvable)
(type s0 atom "a")          ; a
(type s1 multiset s0)
(type s2 arrow s1 s0)       ; [a]->a
(type s3 atom "b")          ; b
(type s4 multiset s3)
(type s5 arrow s4 s3)       ; [b]->b
(type s6 multiset s2 s5 s2)
(type s7 multiset s5)       ; [[b]->b]
(type s8 multiset s2)       ; [[a]->a]
(type s9 product s8 s8)     ; [[a]->a]*[[a]->a]
(type s10 multiset s9)      ; [[[a]->a]*[[a]->a]]
(type s11 product s7 s10)   ; [[b]->b]*[[[a]->a]*[[a]->a]]
(type s12 arrow s6 s11)     ; [[a]->a,[b]->b,[a]->a]->[[b]->b]*[[[a]->a]*[[a]->a]]
(type s13 multiset s5 s2 s2) ; [[b]->b,[a]->a,[a]->a]
(typing) (abs s12) (pair s11) (many s7) (ax s5)
(many s10) (pair s9) (many s8) (ax s2) (many s8) (ax s2)
(argument t4) (many s13) (abs s5) (ax s3) (abs s2) (ax s0) (abs s2) (ax s0)
(context t6) (dB 0) (subs 0)
(end)
