; There is a binding, and the subject is closed.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 pair t1 t1)        ; <I, I>
(term t3 match t2 x t1)     ; (<I, I>)[x/I]
(subject t2)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(binding t1) (many none)
(context t3) (subs 0)
(end)
