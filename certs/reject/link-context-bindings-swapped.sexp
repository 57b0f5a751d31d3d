; The context has the bindings in the opposite order.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term v1 var 1)
(term t2 pair v0 v1)        ; <x, y>
(term t3 lam i v0)          ; I
(term t4 lam y v1)
(term t5 lam x t4)          ; K
(term t6 match t2 x t5)
(term t7 match t6 y t3)     ; (<x, y>)[x/K][y/I]
(subject t2 "x" "y")

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(binding t3) (many none)
(binding t5) (many none)
(context t7) (subs 0) (subs 0)
(end)
