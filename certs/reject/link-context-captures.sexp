; In the context a λ of the term has captured the free x.
(solvcert 1)
(pattern y var "y")
(pattern i var "i")
(pattern x var "x")
(term v1 var 1)
(term t1 lam y v1)
(term v0 var 0)
(term t3 lam i v0)          ; I
(term t4 pair t1 t3)        ; <\y.x, I>
(term t5 lam y v0)
(term t6 pair t5 t3)
(term t7 match t6 x t3)     ; <\y.y, I>[x/I]
(subject t4 "x")

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(binding t3) (many none)
(context t7) (subs 0)
(end)
