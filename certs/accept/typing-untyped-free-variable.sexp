; The free y has the empty multiset, and is bound all the same.
(solvcert 1)
(pattern z var "z")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term v1 var 1)
(term t2 app v0 v1)         ; x y
(term t3 pair v0 v0)
(term t4 lam z t3)          ; \z.<z, z>
(term t5 fail)              ; fail
(term t6 match t2 x t4)
(term t7 match t6 y t5)     ; (x y)[x/\z.<z, z>][y/fail]
(subject t2 "x" "y")

(solvable)
(type none multiset)
(type o product none none)
(type s2 arrow none o)      ; []->o
(type s3 multiset s2)       ; [[]->o]
(typing) (app o) (ax s2) (many none)
(binding t4) (many s3) (abs s2) (pair o) (many none) (many none)
(binding t5) (many none)
(context t7) (subs 0) (subs 0) (dB 0) (subs 0)
(end)
