; la_f is used through a matching, which that rule does not allow.
(solvcert 1)
(pattern x var "x")
(pattern i var "i")
(term t0 fail)
(term v0 var 0)
(term t2 lam i v0)
(term t3 match t0 x t2)
(term t4 app t3 t2)
(term t5 pair t4 t2)        ; <fail[x/I] I, I>
(subject t5)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t5)
(la_f 0 l)
(end)
