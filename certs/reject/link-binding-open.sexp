; The binding has a free variable.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair v0 t1)        ; <#0, I>
(term t3 match v0 x t2)     ; x[x/<#0, I>]
(subject v0 "x")

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(typing) (ax o)
(binding t2) (many s2) (pair o) (many none) (many none)
(context t3) (subs 0)
(end)
