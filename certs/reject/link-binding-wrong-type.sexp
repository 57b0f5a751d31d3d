; The binding inhabits [], and the typing uses x at o.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair t1 t1)        ; <I, I>
(term t3 match v0 x t2)     ; x[x/<I, I>]
(subject v0 "x")

(solvable)
(type none multiset)
(type o product none none)
(typing) (ax o)
(binding t2) (many none)
(context t3) (subs 0)
(end)
