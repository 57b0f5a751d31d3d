; subs is used on a β-redex.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)
(term t2 app t1 t1)
(term t3 pair t2 t1)        ; <I I, I>
(subject t3)

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(context t3)
(subs 0 l)
(end)
