; match_s is used where the pattern meets a λ.
(solvcert 1)
(pattern i var "i")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(term v0 var 0)
(term t1 lam i v0)
(term t2 match t1 a-b t1)
(term t3 pair t2 t1)        ; <I[<a,b>/I], I>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t3)
(match_s 0 l)
(end)
