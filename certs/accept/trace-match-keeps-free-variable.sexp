; match_s moves the free y under the pattern variable y.
(solvcert 1)
(pattern x var "x")
(pattern y var "y")
(pattern x-y pair x y)
(pattern i var "i")
(term v0 var 0)
(term t1 fail)
(term t2 pair v0 t1)
(term t3 match v0 x-y t2)   ; x[<x,y>/<y, fail>]
(term t4 lam i v0)
(term t5 pair t4 t4)        ; <I, I>
(term t6 match t3 y t5)     ; (x[<x,y>/<y, fail>])[y/<I, I>]
(subject t3 "y")

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(type s4 multiset s3)       ; [[o]*[]]
(typing) (sub o) (many s4) (pair s3) (many s2) (ax o) (many none) (ax o)
(binding t5) (many s2) (pair o) (many none) (many none)
(context t6)
(match_s 0 l) (subs 0 l) (subs 1) (subs 1)
(end)
