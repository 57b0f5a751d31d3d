; match_s is used where a variable meets a pair.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)
(term t3 match t1 x t2)
(term t4 pair t3 t1)        ; <I[x/<I, I>], I>
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t4)
(match_s 0 l)
(end)
